package org.gleis.timetabling.search.kernel;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.PairMeasure;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.tracks.Occupancy;

/** Posts measures on the starts of two lessons. */
final class PairConstraints {
  private final Logic logic;
  private final StartVariables times;
  private final Occupancy occupancy;
  private final Week week;
  private final Map<Spaced.Distance, List<Integer>> deviations = new HashMap<>();
  private final Set<Spaced> posted = new HashSet<>();

  PairConstraints(Logic logic, StartVariables times, Occupancy occupancy) {
    this.logic = logic;
    this.times = times;
    this.occupancy = occupancy;
    week = occupancy.school().week();
  }

  private Spaced.Distance distance(int first, int second, PairMeasure measure, int tolerance) {
    School school = occupancy.school();
    return measure.dependsOnDaysOnly()
        ? new Spaced.Distance(measure, 1, week.hoursPerDay(), 1, 1, tolerance)
        : new Spaced.Distance(
            measure,
            week.hoursPerDay(),
            1,
            school.lengthOf(first),
            school.lengthOf(second),
            tolerance);
  }

  /** The sizes that the deviation of two lessons can have, ascending. */
  List<Integer> possibleDeviations(int first, int second, PairMeasure measure) {
    return deviations.computeIfAbsent(
        distance(first, second, measure, 0), this::possibleDeviations);
  }

  private List<Integer> possibleDeviations(Spaced.Distance distance) {
    TreeSet<Integer> sizes = new TreeSet<>(List.of(1));
    int perDay = distance.valuesPerDay();
    int values = week.dayCount() * perDay;
    boolean withinDay = distance.measure().holdsAcrossDays();
    for (int first = 0; first < values; first++) {
      int from = withinDay ? first / perDay * perDay : 0;
      for (int second = from; second < (withinDay ? from + perDay : values); second++) {
        sizes.add(distance.deviation(first, second));
      }
    }
    return List.copyOf(sizes.tailSet(1));
  }

  /** Two lessons deviate by no more than the tolerance, or the excuse is true. */
  void keep(int first, int second, PairMeasure measure, int tolerance, Bit excuse) {
    int one = occupancy.blocks().of(first);
    int other = occupancy.blocks().of(second);
    Spaced.Distance distance = distance(first, second, measure, tolerance);
    if (one == other) {
      int scale = distance.periodsPerValue();
      logic.clause(
          times.startsWhere(one, start -> distance.allows(start / scale, start / scale)), excuse);
    } else if (!excuse.isTrue()) {
      Spaced spaced =
          measure.dependsOnDaysOnly()
              ? new Spaced(times.day(one), times.day(other), distance, logic.variable(excuse))
              : new Spaced(times.start(one), times.start(other), distance, logic.variable(excuse));
      if (posted.add(spaced)) {
        logic.post(spaced);
      }
    }
  }
}
