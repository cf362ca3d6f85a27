package org.gleis.timetabling.search.local.watch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.search.local.problem.Costs;

/** Measures the terms that one rule has on meetings. */
final class MeetingMeasure {
  /** The courses that the terms concern. */
  final List<Integer> courses;

  private final Rule rule;
  private final Term.MeetingLengths[] lengths;
  private final Term.MeetingStarts[] starts;
  private final Term.MeetingCount[] counts;

  /** By term, in the order above, the places of its courses in {@link #courses}. */
  private final int[][] places;

  /** The part of the deviation that further lessons do not mend. */
  private long surplus;

  /** The rest. In a hard rule, each further lesson is trusted to mend one unit of it. */
  private long shortfall;

  MeetingMeasure(Shape shape) {
    rule = shape.rule();
    lengths = shape.terms(Term.MeetingLengths.class).toArray(new Term.MeetingLengths[0]);
    starts = shape.terms(Term.MeetingStarts.class).toArray(new Term.MeetingStarts[0]);
    counts = shape.terms(Term.MeetingCount.class).toArray(new Term.MeetingCount[0]);
    List<Term.OnMeetings> all = new ArrayList<>(List.of(lengths));
    Collections.addAll(all, starts);
    Collections.addAll(all, counts);
    courses = all.stream().flatMap(term -> term.courses().stream()).distinct().toList();
    places =
        all.stream()
            .map(term -> term.courses().stream().mapToInt(courses::indexOf).toArray())
            .toArray(int[][]::new);
  }

  /** What a watcher reports for these meetings of the courses. */
  long value(MeetingList[] meetings) {
    surplus = 0;
    shortfall = 0;
    int term = 0;
    for (Term.MeetingLengths each : lengths) {
      MeetingList own = meetings[places[term++][0]];
      for (int i = 0; i < own.count; i++) {
        surplus += own.length[i] > each.longest() ? 1 : 0;
        shortfall += own.length[i] <= each.longest() && own.length[i] < each.shortest() ? 1 : 0;
      }
    }
    for (Term.MeetingStarts each : starts) {
      MeetingList own = meetings[places[term++][0]];
      for (int i = 0; i < own.count; i++) {
        int periods = each.deviation(own.start[i], own.length[i]);
        shortfall += rule.isHard() ? Math.min(1, periods) : periods;
      }
    }
    for (Term.MeetingCount each : counts) {
      count(each, meetings, places[term++]);
    }
    int missing = 0;
    for (MeetingList own : meetings) {
      missing += own.missing;
    }
    return rule.isHard()
        ? Math.min(Costs.MOST_UNITS, surplus + Math.max(0, shortfall - missing))
        : Costs.units(rule.growth(), surplus + shortfall);
  }

  private void count(Term.MeetingCount term, MeetingList[] meetings, int[] own) {
    int count = 0;
    for (int place : own) {
      MeetingList list = meetings[place];
      for (int i = 0; i < list.count; i++) {
        count += term.counts(list.length[i]) && term.starts().contains(list.start[i]) ? 1 : 0;
      }
    }
    if (count < term.min()) {
      shortfall += term.min() - count;
    } else if (count > term.max() && term.length() > 0) {
      // A further lesson can make a meeting longer.
      shortfall += count - term.max();
    } else if (count > term.max()) {
      surplus += count - term.max();
    }
  }
}
