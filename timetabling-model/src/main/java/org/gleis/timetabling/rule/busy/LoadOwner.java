package org.gleis.timetabling.rule.busy;

import java.util.IntSummaryStatistics;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** Names whose lessons a load is about, as the subject of a finding. */
final class LoadOwner {
  private LoadOwner() {}

  static String of(Load load, SchoolView school) {
    String like =
        load.lessons().isEmpty()
            ? "an empty selection of lessons"
            : "the lessons like " + school.describe(load.lessons().get(0));
    if (load.resource() == SchoolView.NOBODY) {
      return load.lessons().isEmpty() ? like : "the set of " + like;
    }
    boolean all = load.lessons().size() >= school.lessonsOf(load.resource()).size();
    return school.resourceName(load.resource()) + (all ? "" : " (in " + like + ")");
  }

  /** The same, with a word on the periods looked at unless those are all. */
  static String withWindow(Load load, SchoolView school) {
    Week week = school.week();
    if (load.window().size() == week.periodCount()) {
      return of(load, school);
    }
    Periods closed = school.closedTo(load.resource());
    IntSummaryStatistics hours = load.window().stream().map(week::hourOf).summaryStatistics();
    int first = hours.getMin();
    int last = hours.getMax();
    boolean isDaily =
        first < last
            && week.hoursBetween(first, last + 1)
                .without(closed)
                .equals(load.window().without(closed));
    return of(load, school)
        + (isDaily
            ? ", in periods %s to %s,".formatted(week.hours().get(first), week.hours().get(last))
            : ", within the rule's periods,");
  }
}
