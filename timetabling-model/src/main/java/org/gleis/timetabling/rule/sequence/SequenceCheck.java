package org.gleis.timetabling.rule.sequence;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;

/** The definition of a {@link Sequence}. */
final class SequenceCheck {
  private final Sequence rule;
  private final TimetableView timetable;
  private final Findings findings;
  private final SchoolView school;
  private final Week week;
  private final int hours;

  // Lessons that start together keep the order of their indices.
  private final List<Integer> inOrder;

  SequenceCheck(Sequence rule, TimetableView timetable, Findings findings) {
    this.rule = rule;
    this.timetable = timetable;
    this.findings = findings;
    school = timetable.school();
    week = school.week();
    boolean atNoon = rule.measure() == Sequence.Measure.SINGLE_GAPS_AT_NOON;
    hours = week.periodsPer(atNoon ? Partition.WHOLE_DAY : rule.by());
    inOrder = timetable.placed(rule.lessons());
    if (rule.measure().isOnKinds()) {
      inOrder.removeIf(lesson -> !shareKind(lesson, lesson));
    }
    inOrder.sort(Comparator.<Integer>comparingInt(timetable::start).thenComparingInt(it -> it));
  }

  void run() {
    if (inOrder.isEmpty()) {
      return;
    }
    switch (rule.measure()) {
      case SINGLE_GAPS, SINGLE_EARLY_GAPS, SINGLE_GAPS_AT_NOON -> limit(inOrder, singleGaps());
      case KIND_CHANGES_PER_WEEK -> limit(inOrder, changes(inOrder));
      case KIND_CHANGES_PER_DAY ->
          inOrder.stream()
              .collect(Collectors.groupingBy(this::dayOf, TreeMap::new, Collectors.toList()))
              .values()
              .forEach(day -> limit(day, changes(day)));
      case SPAN_OF_HOURS -> limit(inOrder, spanOfHours());
      case DAYS_TO_NEXT, DAYS_TO_NEXT_CIRCULAR -> checkDays();
    }
  }

  private int dayOf(int lesson) {
    return timetable.start(lesson) / hours;
  }

  private int singleGaps() {
    Periods closed = school.closedTo(rule.resource());
    int count = 0;
    int day = -1;
    int end = 0;
    for (int lesson : inOrder) {
      int start = timetable.start(lesson);
      boolean isFirst = dayOf(lesson) != day;
      day = dayOf(lesson);
      int from = isFirst ? day * hours : end;
      boolean counts =
          switch (rule.measure()) {
            case SINGLE_EARLY_GAPS -> isFirst;
            case SINGLE_GAPS_AT_NOON -> !isFirst && week.dayOf(from - 1) < week.dayOf(start);
            default -> !isFirst;
          };
      if (counts && start > from) {
        Periods free = Periods.range(from, start).without(closed);
        count += free.size() == 1 && rule.window().contains(free.first()) ? 1 : 0;
      }
      end = Math.max(end, timetable.end(lesson));
    }
    return count;
  }

  private boolean shareKind(Integer one, Integer other) {
    return rule.kinds().stream().anyMatch(kind -> kind.contains(one) && kind.contains(other));
  }

  private int changes(List<Integer> lessons) {
    int changes = 0;
    for (int i = 1; i < lessons.size(); i++) {
      int from = lessons.get(i - 1);
      int to = lessons.get(i);
      changes += dayOf(from) == dayOf(to) && !shareKind(from, to) ? 1 : 0;
    }
    return changes;
  }

  private int spanOfHours() {
    int earliest = hours;
    int latest = 0;
    for (int lesson : inOrder) {
      earliest = Math.min(earliest, timetable.start(lesson) % hours);
      latest = Math.max(latest, timetable.start(lesson) % hours + school.lengthOf(lesson));
    }
    return latest - earliest;
  }

  private void checkDays() {
    boolean circular = rule.measure() == Sequence.Measure.DAYS_TO_NEXT_CIRCULAR;
    for (int i = 1; i < inOrder.size() + (circular ? 1 : 0); i++) {
      int from = inOrder.get(i - 1);
      int to = inOrder.get(i % inOrder.size());
      int days = dayOf(to) - dayOf(from) + (i < inOrder.size() ? 0 : week.periodCount() / hours);
      findings.add(
          Math.min(1, days - rule.limit()),
          from == to ? List.of(from) : List.of(from, to),
          () -> timetable.describe(from) + " has " + excess(days));
    }
  }

  private void limit(List<Integer> lessons, int actual) {
    findings.add(
        actual - rule.limit(),
        lessons,
        () ->
            (rule.resource() == SchoolView.NOBODY
                    ? timetable.describe(lessons.get(0)) + " and the lessons with it have "
                    : school.resourceName(rule.resource()) + " has ")
                + excess(actual));
  }

  private String excess(int actual) {
    return rule.measure().counting(actual) + ", not at most " + rule.limit();
  }
}
