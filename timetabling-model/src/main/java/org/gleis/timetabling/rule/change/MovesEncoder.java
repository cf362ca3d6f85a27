package org.gleis.timetabling.rule.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Encoding;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Tally;
import org.gleis.timetabling.spi.Watcher;

/** The kernel's form of {@link Moves}, which follows the last place through each day. */
final class MovesEncoder {
  /** A lesson, with a bit for each place that it may be at. */
  private record Visit(int lesson, Map<String, Bit> places) {}

  /** The second lesson follows the first on its day with fewer periods between than the limit. */
  private record Haste(int hours, int limit) implements PairMeasure {
    @Override
    public int deviation(int start1, int length1, int start2, int length2) {
      int gap = start2 - start1 - length1;
      return start1 / hours == start2 / hours && gap >= 0 && gap < limit ? 1 : 0;
    }

    @Override
    public boolean holdsAcrossDays() {
      return true;
    }
  }

  private final Moves moves;
  private final Encoding encoding;
  private final SchoolView school;

  MovesEncoder(Moves moves, Encoding encoding) {
    this.moves = moves;
    this.encoding = encoding;
    school = encoding.school();
  }

  void post() {
    List<Visit> visits =
        moves.lessons().stream()
            .sorted()
            .map(this::visit)
            .filter(visit -> !visit.places.isEmpty())
            .toList();
    boolean canMove =
        visits.stream().flatMap(visit -> visit.places.keySet().stream()).distinct().count() > 1;
    if (moves.measure() == Moves.Measure.MAX_PLACES) {
      encoding.countExcess(
          Tally.above(
              List.copyOf(visited(visits, visit -> encoding.and()).values()), moves.limit()));
    } else if (canMove && moves.measure() == Moves.Measure.MIN_GAP_AT_CHANGE) {
      visits.forEach(from -> visits.forEach(to -> keepGap(from, to)));
    } else if (canMove) {
      limitChanges(layers(visits));
    }
  }

  private Visit visit(int lesson) {
    Map<String, Bit> places = new TreeMap<>();
    for (int option : encoding.options(lesson, Watcher.ROOM)) {
      if (!placeOf(option).isEmpty()) {
        places.computeIfAbsent(
            placeOf(option),
            place -> encoding.chooses(lesson, Watcher.ROOM, room -> placeOf(room).equals(place)));
      }
    }
    return new Visit(lesson, places);
  }

  private String placeOf(int room) {
    return moves.place().of(room, school);
  }

  /** For each place, whether one of the visits for which {@code counts} is true is there. */
  private Map<String, Bit> visited(List<Visit> visits, Function<Visit, Bit> counts) {
    Map<String, List<Bit>> ways = new TreeMap<>();
    for (Visit visit : visits) {
      Bit counted = counts.apply(visit);
      visit.places.forEach(
          (place, there) ->
              ways.computeIfAbsent(place, key -> new ArrayList<>())
                  .add(encoding.and(counted, there)));
    }
    Map<String, Bit> visited = new TreeMap<>();
    ways.forEach((place, bits) -> visited.put(place, encoding.or(bits)));
    return visited;
  }

  private void keepGap(Visit from, Visit to) {
    if (from.lesson == to.lesson) {
      return;
    }
    Bit change = change(from.places, to.places);
    if (!change.isFalse()) {
      Bit excuse = encoding.or(List.of(change.not(), encoding.excuse(1)));
      encoding.keep(
          from.lesson, to.lesson, new Haste(school.week().hoursPerDay(), moves.limit()), excuse);
    }
  }

  /** Whether both are at some place, and not at the same. */
  private Bit change(Map<String, Bit> from, Map<String, Bit> to) {
    List<Bit> stays = new ArrayList<>();
    from.forEach(
        (place, there) -> {
          Bit then = to.get(place);
          if (then != null) {
            stays.add(encoding.and(there, then));
          }
        });
    return encoding.and(anywhere(from), anywhere(to), encoding.or(stays).not());
  }

  private Bit anywhere(Map<String, Bit> places) {
    return encoding.or(List.copyOf(places.values()));
  }

  /** Cuts the visits, in order, into runs of which no two can start together. */
  private List<List<Visit>> layers(List<Visit> visits) {
    List<List<Visit>> layers = new ArrayList<>(List.of(new ArrayList<>()));
    for (Visit visit : visits) {
      if (!layers.get(layers.size() - 1).stream()
          .allMatch(other -> exclude(List.of(visit.lesson, other.lesson)))) {
        layers.add(new ArrayList<>());
      }
      layers.get(layers.size() - 1).add(visit);
    }
    return layers;
  }

  private boolean exclude(List<Integer> pair) {
    return encoding.representatives(pair).size() == 2 && encoding.shareResource(pair);
  }

  private Bit seenAt(int lesson, int period) {
    return moves.sees(period, school.lengthOf(lesson))
        ? encoding.startsAt(lesson, period)
        : encoding.and().not();
  }

  private void limitChanges(List<List<Visit>> layers) {
    List<Periods> days = school.week().parts(moves.by());
    List<Bit> changes = new ArrayList<>();
    for (int day = 0; day < days.size(); day++) {
      Map<String, Bit> last = new TreeMap<>();
      for (int period : days.get(day).stream().toArray()) {
        for (List<Visit> layer : layers) {
          Map<String, Bit> now = visited(layer, visit -> seenAt(visit.lesson, period));
          changes.add(change(last, now));
          Bit idle = anywhere(now).not();
          last.replaceAll((place, there) -> encoding.and(there, idle));
          now.forEach(
              (place, there) ->
                  last.merge(place, there, (before, here) -> encoding.or(List.of(before, here))));
        }
      }
      if (moves.measure() == Moves.Measure.MAX_CHANGES_DAILY || day == days.size() - 1) {
        encoding.countExcess(Tally.above(changes, moves.limit()));
        changes.clear();
      }
    }
  }
}
