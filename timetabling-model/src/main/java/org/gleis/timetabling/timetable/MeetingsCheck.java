package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.School;

/** Measures {@link Meetings}. */
final class MeetingsCheck {
  private final Meetings condition;
  private final Findings findings;
  private final School school;
  private final List<List<Meeting>> byCourse = new ArrayList<>();
  private final List<Meeting> all = new ArrayList<>();

  MeetingsCheck(Meetings condition, Findings findings) {
    this.condition = condition;
    this.findings = findings;
    school = findings.school;
    for (int course : condition.courses()) {
      byCourse.add(
          Meeting.of(school, school.courses().get(course), findings.timetable.placements()));
    }
    byCourse.forEach(all::addAll);
  }

  void run() {
    Meetings.Demand demand = condition.demand();
    if (demand instanceof Meetings.Placed) {
      int periods = sum(meeting -> meeting.isPlaced() ? 0 : meeting.length());
      report(periods, () -> ": no time for " + Words.count(periods, "period"));
    } else if (demand instanceof Meetings.Split split) {
      int odd = sum(it -> it.length() < split.shortest() || it.length() > split.longest() ? 1 : 0);
      report(
          odd + CourseCondition.outside(all.size(), split.min(), split.max()),
          () ->
              ": split as %s, not into %s meetings of %s periods"
                  .formatted(
                      lengths(),
                      Words.range(split.min(), split.max()),
                      Words.range(split.shortest(), split.longest())));
    } else if (demand instanceof Meetings.OfLength wish) {
      int count = sum(meeting -> meeting.length() == wish.length() ? 1 : 0);
      report(
          CourseCondition.outside(count, wish.min(), wish.max()),
          () ->
              ": %s of length %s, not %s"
                  .formatted(
                      Words.count(count, "meeting"),
                      wish.length(),
                      Words.range(wish.min(), wish.max())));
    } else if (demand instanceof Meetings.StartIn wish) {
      int periods = sum(it -> it.isPlaced() ? wish.deviation(it.start(), it.length()) : 0);
      report(periods, () -> ": " + Words.count(periods, "period") + " from an unwanted start");
    } else if (demand instanceof Meetings.Spread spread) {
      checkSpread(spread);
    } else if (demand instanceof Meetings.Order order) {
      checkOrder(order);
    } else {
      checkLink();
    }
  }

  private void checkSpread(Meetings.Spread spread) {
    int deviation = 0;
    List<String> complaints = new ArrayList<>();
    for (Meetings.Quota quota : spread.quotas()) {
      int count = sum(it -> it.isPlaced() && quota.periods().contains(it.start()) ? 1 : 0);
      int off = CourseCondition.outside(count, quota.min(), quota.max());
      if (off > 0) {
        deviation += off;
        complaints.add(
            "%s in %s, not %s"
                .formatted(
                    Words.count(count, "meeting"),
                    Words.periods(school.week(), quota.periods()),
                    Words.range(quota.min(), quota.max())));
      }
    }
    report(deviation, () -> ": " + String.join("; ", complaints));
  }

  private void checkOrder(Meetings.Order order) {
    if (!all.stream().allMatch(Meeting::isPlaced)) {
      return;
    }
    int end = byCourse.get(0).stream().mapToInt(it -> rank(it) + it.length()).max().orElseThrow();
    int gap = byCourse.get(1).stream().mapToInt(this::rank).min().orElseThrow() - end;
    report(
        CourseCondition.outside(gap, order.min(), order.max()),
        () -> ": " + gap + " periods apart, not " + Words.range(order.min(), order.max()));
  }

  private int rank(Meeting meeting) {
    return school.week().rankOf(meeting.start());
  }

  private void checkLink() {
    BitSet some = new BitSet();
    BitSet every = new BitSet();
    every.set(0, school.week().periodCount());
    for (List<Meeting> meetings : byCourse) {
      BitSet own = new BitSet();
      meetings.stream()
          .filter(Meeting::isPlaced)
          .forEach(it -> own.set(rank(it), rank(it) + it.length()));
      some.or(own);
      every.and(own);
    }
    some.andNot(every);
    int periods = some.cardinality();
    report(periods, () -> ": not together in " + Words.count(periods, "period"));
  }

  private int sum(ToIntFunction<Meeting> figure) {
    int sum = 0;
    for (Meeting meeting : all) {
      sum += figure.applyAsInt(meeting);
    }
    return sum;
  }

  private String lengths() {
    return all.stream().map(it -> String.valueOf(it.length())).collect(Collectors.joining("+"));
  }

  private void report(int deviation, Supplier<String> complaint) {
    if (deviation > 0) {
      findings.add(
          deviation,
          condition.lessons(),
          Words.courses(school, condition.courses()) + complaint.get());
    }
  }
}
