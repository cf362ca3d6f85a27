package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/** Counts lessons against one hard load on whole days, terms, or some halves of the days. */
final class PartCounting {
  private PartCounting() {}

  static void run(Load load, Bounds bounds) {
    SchoolView school = bounds.school();
    Week week = school.week();
    if (!(week.hasHalfDays() || week.hasTerms())
        || week.partitionOf(load.parts()).isEmpty()
        || (LoadCounting.isCountable(load, school) && load.measure() != Measure.BOTH_HALVES)
        || load.lessons().isEmpty()
        || !load.isStaffed(school)
        || !bounds.hardOnSameLessons().contains(load)) {
      return;
    }
    Periods reach = bounds.reach(load.lessons());
    Periods seen = reach.intersection(load.window());
    int[] capacity =
        load.parts().stream().mapToInt(part -> part.intersection(seen).size()).toArray();
    int periods = bounds.representatives(load.lessons()).stream().mapToInt(school::lengthOf).sum();
    int fitting = reach.size() - seen.size() + fitting(load, capacity);
    long open = Arrays.stream(capacity).filter(hours -> hours > 0).count();
    String rule = load.sentence(bounds.words());
    if (fitting < periods && periods <= reach.size() && bounds.shareResource(load.lessons())) {
      bounds.refute(
          "With %s, only %s of the %s fit".formatted(rule, fitting, Words.count(periods, "period")),
          "Relax the rule, open another day, or drop a lesson");
    } else if (load.measure() == Measure.USED_PARTS && open < load.min()) {
      bounds.refute(
          "There cannot be " + rule + ", with only " + open + " open to the lessons",
          "Lower the minimum");
    }
  }

  /** The most busy periods that the load allows in parts of these capacities. */
  private static int fitting(Load load, int[] capacity) {
    return switch (load.measure()) {
      case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD, SPAN ->
          Arrays.stream(capacity).map(hours -> Math.min(hours, load.max())).sum();
      case PERIODS -> Math.min(Arrays.stream(capacity).sum(), load.max());
      case USED_PARTS -> largest(capacity, load.max());
      case BOTH_HALVES -> {
        int[] smaller = new int[capacity.length / 2];
        Arrays.setAll(smaller, day -> Math.min(capacity[2 * day], capacity[2 * day + 1]));
        yield Arrays.stream(capacity).sum()
            - Arrays.stream(smaller).sum()
            + largest(smaller, load.max());
      }
      default -> Arrays.stream(capacity).sum();
    };
  }

  private static int largest(int[] numbers, int count) {
    return Arrays.stream(numbers).sorted().skip(Math.max(0, numbers.length - count)).sum();
  }
}
