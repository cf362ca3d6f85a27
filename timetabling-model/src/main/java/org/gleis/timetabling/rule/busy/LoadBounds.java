package org.gleis.timetabling.rule.busy;

import java.util.Arrays;
import java.util.function.ToIntBiFunction;
import org.gleis.timetabling.spi.Bounds;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** How far every timetable deviates from one load, whatever the other rules are. */
final class LoadBounds {
  private final Load load;
  private final Bounds bounds;
  private final SchoolView school;

  private LoadBounds(Load load, Bounds bounds) {
    this.load = load;
    this.bounds = bounds;
    school = bounds.school();
  }

  static void run(Load load, Bounds bounds) {
    if (!load.lessons().isEmpty() && load.min() <= load.max() && load.isStaffed(bounds.school())) {
      LoadBounds own = new LoadBounds(load, bounds);
      own.sumOverDays();
      // A hard load is counted together with the others on its lessons, and in better words.
      if (bounds.hardOnSameLessons().isEmpty() && bounds.shareResource(load.lessons())) {
        own.count();
      }
    }
  }

  private void count() {
    Periods reach = bounds.reach(load.lessons());
    Periods seen = reach.intersection(load.window());
    Periods unseen = reach;
    int[] capacities = new int[load.parts().size()];
    for (int part = 0; part < capacities.length; part++) {
      Periods own = load.parts().get(part).intersection(seen);
      capacities[part] = own.size();
      unseen = unseen.without(own);
    }
    Arrays.sort(capacities);
    // So many periods at the least lie in the parts.
    long inParts =
        bounds.representatives(load.lessons()).stream().mapToLong(school::lengthOf).sum()
            - unseen.size();
    long excess =
        inParts - Arrays.stream(capacities).mapToLong(it -> Math.min(it, load.max())).sum();
    bounds.atLeast(
        switch (load.measure()) {
          case PERIODS -> inParts - load.max();
          case PERIODS_OF_PART_BY_PERIOD -> excess;
          case PERIODS_OF_PART, SPAN -> fewestParts(capacities, load.max(), excess);
          case USED_PARTS ->
              Math.max(
                  (long) fewestParts(capacities, 0, inParts) - load.max(),
                  load.min() - Arrays.stream(capacities).filter(it -> it > 0).count());
          default -> 0;
        });
  }

  /** How many parts it takes for some periods, if each has {@code filled} already. */
  private static int fewestParts(int[] ascending, int filled, long periods) {
    int count = 0;
    for (long left = periods; left > 0 && count < ascending.length; count++) {
      left -= Math.max(0, ascending[ascending.length - 1 - count] - filled);
    }
    return count;
  }

  private void sumOverDays() {
    Week week = school.week();
    for (Periods part : load.parts()) {
      if (!part.isEmpty() && week.dayOf(part.first()) != week.dayOf(part.last())) {
        return;
      }
    }
    Periods closed = school.closedTo(load.resource());
    ToIntBiFunction<Periods, Periods> gaps =
        (part, busy) -> {
          Periods idle = span(part, busy).without(busy).without(closed);
          return idle.size() - (idle.intersection(load.lunch()).isEmpty() ? 0 : 1);
        };
    switch (load.measure()) {
      case PERIODS -> state((part, busy) -> busy.size(), load.min(), load.max());
      case USED_PARTS -> state((part, busy) -> 1, load.min(), load.max());
      case GAPS -> state(gaps, load.min(), load.max());
      case PERIODS_OF_PART -> state((part, busy) -> Math.min(1, load.outside(busy.size())), 0, 0);
      case PERIODS_OF_PART_BY_PERIOD -> state((part, busy) -> load.outside(busy.size()), 0, 0);
      case GAPS_OF_PART ->
          state((part, busy) -> Math.max(0, gaps.applyAsInt(part, busy) - load.max()), 0, 0);
      case SPAN -> state((part, busy) -> span(part, busy).size() > load.max() ? 1 : 0, 0, 0);
      default -> {}
    }
  }

  private static Periods span(Periods part, Periods busy) {
    return part.intersection(Periods.range(busy.first(), busy.last() + 1));
  }

  /** The figure is that of a part that has busy periods, and those. */
  private void state(ToIntBiFunction<Periods, Periods> figure, int min, int max) {
    bounds.sumOverDays(
        ofDay -> {
          int sum = 0;
          for (Periods part : load.parts()) {
            Periods busy = ofDay.intersection(part).intersection(load.window());
            sum += busy.isEmpty() ? 0 : figure.applyAsInt(part, busy);
          }
          return sum;
        },
        min,
        max);
  }
}
