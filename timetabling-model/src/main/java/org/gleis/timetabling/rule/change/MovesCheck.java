package org.gleis.timetabling.rule.change;

import java.util.Comparator;
import java.util.List;
import org.gleis.timetabling.spi.Findings;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/** The definition of {@link Moves}. */
final class MovesCheck {
  private final Moves moves;
  private final TimetableView timetable;
  private final Findings findings;
  private final Week week;
  private final String noun;

  // Lessons that start together keep the order of their indices.
  private final List<Integer> inOrder;

  MovesCheck(Moves moves, TimetableView timetable, Findings findings) {
    this.moves = moves;
    this.timetable = timetable;
    this.findings = findings;
    week = timetable.school().week();
    noun = moves.place().noun();
    inOrder = timetable.placed(moves.lessons());
    inOrder.removeIf(
        lesson ->
            placeOf(lesson).isEmpty()
                || !moves.sees(timetable.start(lesson), timetable.school().lengthOf(lesson)));
    inOrder.sort(Comparator.<Integer>comparingInt(timetable::start).thenComparingInt(l -> l));
  }

  private String placeOf(int lesson) {
    return moves.place().of(timetable.room(lesson), timetable.school());
  }

  private int dayOf(int lesson) {
    return timetable.start(lesson) / week.periodsPer(moves.by());
  }

  void run() {
    switch (moves.measure()) {
      case MAX_CHANGES_DAILY ->
          inOrder.stream().map(this::dayOf).distinct().forEach(this::checkDay);
      case MAX_CHANGES -> limit(inOrder, changes(inOrder), noun + " change", "");
      case MAX_PLACES ->
          limit(inOrder, (int) inOrder.stream().map(this::placeOf).distinct().count(), noun, "");
      case MIN_GAP_AT_CHANGE -> checkGaps();
    }
  }

  private void checkDay(int day) {
    List<Integer> lessons = inOrder.stream().filter(lesson -> dayOf(lesson) == day).toList();
    limit(
        lessons,
        changes(lessons),
        noun + " change",
        " on " + week.nameOf(week.parts(moves.by()).get(day)));
  }

  private int changes(List<Integer> lessons) {
    int changes = 0;
    for (int i = 1; i < lessons.size(); i++) {
      changes += isChange(lessons.get(i - 1), lessons.get(i)) ? 1 : 0;
    }
    return changes;
  }

  private boolean isChange(int from, int to) {
    return dayOf(from) == dayOf(to) && !placeOf(from).equals(placeOf(to));
  }

  private void checkGaps() {
    for (int from : inOrder) {
      for (int to : inOrder) {
        int gap = timetable.start(to) - timetable.end(from);
        if (gap >= 0 && gap < moves.limit() && isChange(from, to)) {
          findings.add(
              1,
              List.of(from, to),
              () ->
                  "%s and %s leave %s to change the %s, not at least %s"
                      .formatted(
                          timetable.describe(from),
                          timetable.describe(to),
                          Words.count(gap, "period"),
                          noun,
                          moves.limit()));
        }
      }
    }
  }

  private void limit(List<Integer> lessons, int actual, String what, String when) {
    findings.add(
        actual - moves.limit(),
        lessons,
        () ->
            "%s and the lessons with it take %s%s, not at most %s"
                .formatted(
                    timetable.school().describe(lessons.get(0)),
                    Words.count(actual, what),
                    when,
                    moves.limit()));
  }
}
