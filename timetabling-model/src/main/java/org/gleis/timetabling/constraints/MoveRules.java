package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.tracks.Occupancy;

/** Translates {@link Moves}, by following the last place through each day. */
final class MoveRules {
  /** A lesson, with a bit for each place that it may be at. */
  private record Visit(int lesson, Map<String, Bit> places) {}

  private final Logic logic;
  private final Clock clock;
  private final RoomPlan plan;
  private final PairRules pairs;
  private final Occupancy occupancy;
  private final School school;
  private final Map<Moves.Place, Map<Integer, Visit>> knownVisits = new HashMap<>();
  private final Set<List<Object>> keptGaps = new HashSet<>();

  MoveRules(Logic logic, Clock clock, RoomPlan plan, PairRules pairs, Occupancy occupancy) {
    this.logic = logic;
    this.clock = clock;
    this.plan = plan;
    this.pairs = pairs;
    this.occupancy = occupancy;
    school = occupancy.school();
  }

  void post(Moves moves, Leeway leeway) {
    Map<Integer, Visit> known = knownVisits.computeIfAbsent(moves.place(), key -> new HashMap<>());
    List<Visit> visits =
        moves.lessons().stream()
            .sorted()
            .map(lesson -> known.computeIfAbsent(lesson, key -> visit(lesson, moves.place())))
            .filter(visit -> !visit.places.isEmpty())
            .toList();
    boolean canMove =
        visits.stream().flatMap(visit -> visit.places.keySet().stream()).distinct().count() > 1;
    if (moves.measure() == Moves.Measure.MAX_PLACES) {
      leeway.countExcess(
          Tally.above(List.copyOf(visited(visits, visit -> logic.yes).values()), moves.limit()));
    } else if (canMove && moves.measure() == Moves.Measure.MIN_GAP_AT_CHANGE) {
      visits.forEach(from -> visits.forEach(to -> keepGap(from, to, moves, leeway)));
    } else if (canMove) {
      limitChanges(layers(visits), moves, leeway);
    }
  }

  private Visit visit(int lesson, Moves.Place kind) {
    Map<String, Bit> places = new TreeMap<>();
    for (int option : plan.optionsOf(lesson).toArray()) {
      if (!placeOf(option, kind).isEmpty()) {
        places.computeIfAbsent(
            placeOf(option, kind),
            place -> plan.inRoomWhere(lesson, room -> placeOf(room, kind).equals(place)));
      }
    }
    return new Visit(lesson, places);
  }

  private String placeOf(int index, Moves.Place kind) {
    Room room = school.rooms().get(index);
    return kind == Moves.Place.ROOM ? room.name() : room.building();
  }

  /** For each place, whether one of the visits for which {@code counts} is true is there. */
  private Map<String, Bit> visited(List<Visit> visits, Function<Visit, Bit> counts) {
    Map<String, List<Bit>> ways = new TreeMap<>();
    for (Visit visit : visits) {
      Bit counted = counts.apply(visit);
      visit.places.forEach(
          (place, there) ->
              ways.computeIfAbsent(place, key -> new ArrayList<>()).add(logic.and(counted, there)));
    }
    Map<String, Bit> visited = new TreeMap<>();
    ways.forEach((place, bits) -> visited.put(place, logic.or(bits)));
    return visited;
  }

  private void keepGap(Visit from, Visit to, Moves moves, Leeway leeway) {
    if (from.lesson == to.lesson
        || (leeway.isNone()
            && !keptGaps.add(List.of(from.lesson, to.lesson, moves.place(), moves.limit())))) {
      return;
    }
    Bit change = change(from.places, to.places);
    if (!change.isFalse()) {
      Spaced.Distance distance =
          pairs.distance(from.lesson, to.lesson, Spacing.MIN_GAP_AFTER, moves.limit());
      pairs.keep(from.lesson, to.lesson, distance, logic.or(change.not(), leeway.excuse(1)));
    }
  }

  /** Whether both are at some place, and not at the same. */
  private Bit change(Map<String, Bit> from, Map<String, Bit> to) {
    List<Bit> stays = new ArrayList<>();
    from.forEach((place, there) -> stays.add(logic.and(there, to.getOrDefault(place, logic.no))));
    return logic.and(anywhere(from), anywhere(to), logic.or(stays).not());
  }

  private Bit anywhere(Map<String, Bit> places) {
    return logic.or(List.copyOf(places.values()));
  }

  /** Cuts the visits, in order, into runs of which no two can start together. */
  private List<List<Visit>> layers(List<Visit> visits) {
    List<List<Visit>> layers = new ArrayList<>(List.of(new ArrayList<>()));
    for (Visit visit : visits) {
      if (!layers.get(layers.size() - 1).stream()
          .allMatch(other -> exclude(visit.lesson, other.lesson))) {
        layers.add(new ArrayList<>());
      }
      layers.get(layers.size() - 1).add(visit);
    }
    return layers;
  }

  private boolean exclude(int one, int other) {
    return occupancy.blocks().of(one) != occupancy.blocks().of(other)
        && occupancy.shareResource(List.of(one, other));
  }

  private void limitChanges(List<List<Visit>> layers, Moves moves, Leeway leeway) {
    Week week = school.week();
    List<Bit> changes = new ArrayList<>();
    for (int day = 0; day < week.dayCount(); day++) {
      Map<String, Bit> last = new TreeMap<>();
      for (int period : week.day(day).stream().toArray()) {
        for (List<Visit> layer : layers) {
          Map<String, Bit> now =
              visited(layer, visit -> clock.startsAt(occupancy.blocks().of(visit.lesson), period));
          changes.add(change(last, now));
          Bit idle = anywhere(now).not();
          last.replaceAll((place, there) -> logic.and(there, idle));
          now.forEach(
              (place, there) -> last.merge(place, there, (before, here) -> logic.or(before, here)));
        }
      }
      if (moves.measure() == Moves.Measure.MAX_CHANGES_DAILY || day == week.dayCount() - 1) {
        leeway.countExcess(Tally.above(changes, moves.limit()));
        changes.clear();
      }
    }
  }
}
