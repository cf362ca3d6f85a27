package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;

/** The rules that need a watcher, with equal ones merged. Each state gets watchers of its own. */
final class WatchedRules {
  private static final class Merged {
    final Rule rule;
    final List<Rule> hardRules = new ArrayList<>();
    long cost;

    Merged(Rule rule) {
      this.rule = rule;
    }
  }

  private final Units units;
  private final Starts starts;
  private final RoomNeeds needs;
  // Keyed by meaning, since the subgroups of a class often differ in name only.
  private final Map<List<Object>, Merged> merged = new LinkedHashMap<>();

  WatchedRules(Units units, Starts starts, RoomNeeds needs) {
    this.units = units;
    this.starts = starts;
    this.needs = needs;
  }

  void add(Rule rule) {
    Object identity = rule.condition();
    if (identity instanceof Load load) {
      // Hard loads share a watcher whatever they measure, because their debts add up.
      identity =
          List.of(
              load.lessons(),
              units.school.closedTo(load.resource()),
              load.window(),
              rule.isHard() ? 0 : load.measure().ordinal(),
              rule.isHard() ? 0 : load.limit());
    }
    Merged entry =
        merged.computeIfAbsent(
            List.of(identity, rule.isHard(), rule.once() && !rule.isHard()),
            key -> new Merged(rule));
    if (!rule.isHard()) {
      entry.cost += Units.costOf(rule);
    } else {
      entry.hardRules.add(rule);
    }
  }

  /** New watchers, with no member placed, that read rooms from {@code seats}. */
  List<Watcher> create(int[] seats) {
    Map<List<Object>, int[][]> binTables = new HashMap<>();
    int[] rooms = places(Moves.Place.ROOM);
    int[] buildings = places(Moves.Place.BUILDING);
    List<Watcher> watchers = new ArrayList<>();
    for (Merged entry : merged.values()) {
      Rule rule = entry.rule;
      Condition condition = rule.condition();
      Watcher watcher;
      if (condition instanceof Load load) {
        watcher = load(entry, load);
      } else if (condition instanceof Count count) {
        watcher = count(rule, count, binTables);
      } else if (condition instanceof Moves moves) {
        List<Integer> roomed = new ArrayList<>(moves.lessons());
        roomed.removeIf(lesson -> needs.ofLesson(lesson) == null);
        int[] places = moves.place() == Moves.Place.ROOM ? rooms : buildings;
        watcher = new MovesWatcher(rule, units, units.select(roomed), needs, seats, places);
      } else {
        watcher = new PlainWatcher(rule, units, units.select(condition.lessons()), needs, seats);
      }
      watcher.weight = entry.cost;
      watchers.add(watcher);
    }
    return watchers;
  }

  private int[] places(Moves.Place place) {
    List<Room> rooms = units.rooms;
    Map<String, Integer> firstRoomOf = new HashMap<>(Map.of("", Room.NONE));
    int[] places = new int[rooms.size()];
    for (int room = 0; room < places.length; room++) {
      Integer first = firstRoomOf.putIfAbsent(rooms.get(room).building(), room);
      places[room] = place == Moves.Place.ROOM || first == null ? room : first;
    }
    return places;
  }

  private Watcher load(Merged entry, Load load) {
    Units.Selection members = units.select(load.lessons());
    boolean exclusive = load.resource() != Load.NOBODY;
    for (int lesson : load.lessons()) {
      exclusive &= Collections.binarySearch(units.school.resourcesOf(lesson), load.resource()) >= 0;
    }
    Periods open = units.week.all().without(units.school.closedTo(load.resource()));
    long[] window = BusyWatcher.masks(units, load.window());
    BusyWatcher.Frame frame =
        new BusyWatcher.Frame(members, window, BusyWatcher.masks(units, open), exclusive);
    if (!entry.rule.isHard()) {
      return new SoftLoad(entry.rule, units, frame, load);
    }
    long[] reachable = new long[units.days];
    int total = 0;
    for (int member = 0; member < members.units().length; member++) {
      int length = members.lengths()[member];
      total += length;
      for (int start : starts.of(members.units()[member])) {
        int day = units.dayOf[start];
        reachable[day] |= ((1L << length) - 1) << (start - day * units.hours);
      }
    }
    int[] reach = new int[units.days];
    for (int day = 0; day < units.days; day++) {
      reach[day] = Long.bitCount(reachable[day] & window[day]);
      exclusive &= (reachable[day] & ~window[day]) == 0;
    }
    return new HardLoad(entry.hardRules, units, frame, reach, exclusive ? total : 0);
  }

  private Watcher count(Rule rule, Count count, Map<List<Object>, int[][]> binTables) {
    Units.Selection members = units.select(count.lessons());
    int[][][][] touched = new int[members.units().length][][][];
    for (int member = 0; member < touched.length; member++) {
      int[] lessons = members.lessons()[member];
      touched[member] = new int[lessons.length][][];
      for (int i = 0; i < lessons.length; i++) {
        int length = units.lessonLength[lessons[i]];
        touched[member][i] =
            binTables.computeIfAbsent(
                List.of(count.bins(), length),
                key -> CountWatcher.touchedBins(count.bins(), length, units.periods));
      }
    }
    boolean daily = true;
    for (Periods bin : count.bins()) {
      daily &= bin.isEmpty() || units.dayOf[bin.first()] == units.dayOf[bin.last()];
    }
    return new CountWatcher(rule, members.units(), touched, daily);
  }
}
