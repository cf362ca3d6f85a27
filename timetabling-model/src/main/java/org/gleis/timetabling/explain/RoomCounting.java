package org.gleis.timetabling.explain;

import static org.gleis.timetabling.tracks.Names.count;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;

/** Counts the lessons that are bound to a set of rooms against what the set can hold. */
final class RoomCounting {
  private final CountingContext context;
  private final School school;
  private final int week;
  private final Map<BitSet, List<Integer>> byRooms = new LinkedHashMap<>();
  private final ListMultimap<Integer, BitSet> byFirstRoom = ArrayListMultimap.create();

  private RoomCounting(CountingContext context, int week) {
    this.week = week;
    this.context = context;
    school = context.school;
  }

  static void run(CountingContext context) {
    context.school.weeks().forEach(week -> new RoomCounting(context, week).run());
  }

  private void run() {
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Choices choices = context.occupancy.choicesOf(lesson);
      if (choices.needsRoom() && choices.rooms().isEmpty()) {
        if (week < 1) {
          reportRoomless(lesson);
        }
      } else if (choices.needsRoom()
          && school.lessons().get(lesson).runsIn(week)
          && context.allHaveStarts(List.of(lesson))) {
        for (List<Integer> real : realChoices(choices.rooms())) {
          BitSet rooms = new BitSet();
          real.forEach(rooms::set);
          byRooms.computeIfAbsent(rooms, key -> new ArrayList<>()).add(lesson);
        }
      }
    }
    byRooms.keySet().forEach(rooms -> byFirstRoom.put(rooms.nextSetBit(0), rooms));
    Set<BitSet> crowded = new HashSet<>();
    context.checkEach(
        byRooms.keySet().stream().sorted(Comparator.comparingInt(BitSet::cardinality)).toList(),
        pool -> {
          List<BitSet> parts = partsOf(pool);
          // A set of rooms that is short only because a part of it is would repeat the news.
          if (parts.stream().noneMatch(crowded::contains) && !check(pool, parts)) {
            crowded.add(pool);
          }
        });
  }

  /** The sets of rooms within a pool to which some lesson is bound. */
  private List<BitSet> partsOf(BitSet pool) {
    List<BitSet> parts = new ArrayList<>(byFirstRoom.get(-1));
    pool.stream().forEach(room -> parts.addAll(byFirstRoom.get(room)));
    parts.removeIf(rooms -> !Counting.isWithin(rooms, pool));
    return parts;
  }

  /** Sets of real rooms, from each of which a lesson with these options surely takes one. */
  private List<List<Integer>> realChoices(List<Integer> options) {
    if (options.stream().noneMatch(room -> school.rooms().get(room).isVirtual())) {
      return List.of(options);
    }
    return options.size() == 1 ? school.rooms().get(options.get(0)).parts() : List.of();
  }

  private void reportRoomless(int index) {
    context.add(
        "No room suits " + school.describe(index),
        "Allow another room, or correct a room's seats or equipment",
        List.of(index));
  }

  private boolean check(BitSet pool, List<BitSet> parts) {
    TreeSet<Integer> bound = new TreeSet<>();
    parts.forEach(rooms -> bound.addAll(byRooms.getOrDefault(rooms, List.of())));
    Map<Integer, List<Integer>> byBlock = new TreeMap<>();
    Map<BitSet, List<Integer>> byReach = new LinkedHashMap<>();
    for (int lesson : bound) {
      byBlock
          .computeIfAbsent(context.occupancy.blocks().of(lesson), key -> new ArrayList<>())
          .add(lesson);
      byReach.computeIfAbsent(context.reach(List.of(lesson)), key -> new ArrayList<>()).add(lesson);
    }
    boolean fits = true;
    for (List<Integer> together : byBlock.values()) {
      if (together.size() > pool.cardinality()) {
        fits = false;
        context.add(
            "%s start together and need %s, but may only use %s"
                .formatted(
                    context.wording.lessons(together),
                    count(together.size(), "room") + school.inWeek(week),
                    names(pool)),
            "Allow another room, or undo the coupling",
            together);
      }
    }
    BitSet everywhere = new BitSet();
    byReach.keySet().forEach(everywhere::or);
    return fitsWithin(everywhere, pool, byReach)
        && byReach.keySet().stream().allMatch(window -> fitsWithin(window, pool, byReach))
        && fits;
  }

  private boolean fitsWithin(BitSet window, BitSet pool, Map<BitSet, List<Integer>> byReach) {
    List<Integer> confined = new ArrayList<>();
    byReach.forEach(
        (reach, lessons) -> {
          if (Counting.isWithin(reach, window)) {
            confined.addAll(lessons);
          }
        });
    confined.sort(null);
    int needed = confined.stream().mapToInt(school::lengthOf).sum();
    Periods periods = Periods.of(window.stream());
    int offered =
        pool.stream()
            .map(room -> periods.without(school.rooms().get(room).unavailable()).size())
            .sum();
    if (needed > offered) {
      context.add(
          "Lessons need %s for %s, but only %s can be had on %s"
              .formatted(
                  names(pool),
                  count(needed, "period") + school.inWeek(week),
                  offered,
                  context.wording.periods(periods)),
          "Allow other rooms or other times for " + count(needed - offered, "period"),
          confined);
    }
    return needed <= offered;
  }

  private String names(BitSet pool) {
    return (pool.cardinality() == 1 ? "room " : "rooms ")
        + context.wording.rooms(pool.stream().boxed().toList());
  }
}
