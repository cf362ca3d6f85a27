package org.gleis.timetabling.timetable;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.school.Moves;
import org.gleis.timetabling.school.Room;

/** Measures {@link Moves}. */
final class MovesCheck {
  private final Moves moves;
  private final Findings findings;
  private final String noun;
  // Lessons that start together keep the order of their indices.
  private final List<Integer> inOrder;

  MovesCheck(Moves moves, Findings findings) {
    this.moves = moves;
    this.findings = findings;
    noun = moves.place().name().toLowerCase(Locale.ROOT);
    inOrder = findings.placed(moves.lessons());
    inOrder.removeIf(lesson -> placeOf(lesson).isEmpty());
    inOrder.sort(Comparator.<Integer>comparingInt(findings::start).thenComparingInt(l -> l));
  }

  private String placeOf(int lesson) {
    int index = findings.timetable.of(lesson).room();
    if (index == Room.NONE) {
      return "";
    }
    Room room = findings.school.rooms().get(index);
    return moves.place() == Moves.Place.ROOM ? room.name() : room.building();
  }

  void run() {
    switch (moves.measure()) {
      case MAX_CHANGES_DAILY ->
          inOrder.stream().map(findings::day).distinct().forEach(this::checkDay);
      case MAX_CHANGES -> limit(inOrder, changes(inOrder), noun + " change", "");
      case MAX_PLACES ->
          limit(inOrder, (int) inOrder.stream().map(this::placeOf).distinct().count(), noun, "");
      case MIN_GAP_AT_CHANGE -> checkGaps();
    }
  }

  private void checkDay(int day) {
    List<Integer> lessons = inOrder.stream().filter(lesson -> findings.day(lesson) == day).toList();
    limit(
        lessons,
        changes(lessons),
        noun + " change",
        " on " + findings.school.week().days().get(day));
  }

  private int changes(List<Integer> lessons) {
    int changes = 0;
    for (int i = 1; i < lessons.size(); i++) {
      changes += isChange(lessons.get(i - 1), lessons.get(i)) ? 1 : 0;
    }
    return changes;
  }

  private boolean isChange(int from, int to) {
    return findings.day(from) == findings.day(to) && !placeOf(from).equals(placeOf(to));
  }

  private void checkGaps() {
    for (int from : inOrder) {
      for (int to : inOrder) {
        int gap = findings.start(to) - findings.end(from);
        if (gap >= 0 && gap < moves.limit() && isChange(from, to)) {
          String text =
              "%s and %s leave %s to change the %s, not at least %s"
                  .formatted(
                      findings.describe(from),
                      findings.describe(to),
                      Words.count(gap, "period"),
                      noun,
                      moves.limit());
          findings.add(1, List.of(from, to), text);
        }
      }
    }
  }

  private void limit(List<Integer> lessons, int actual, String what, String when) {
    if (actual > moves.limit()) {
      String text =
          "%s and the lessons with it take %s%s, not at most %s"
              .formatted(
                  findings.school.describe(lessons.get(0)),
                  Words.count(actual, what),
                  when,
                  moves.limit());
      findings.add(actual - moves.limit(), lessons, text);
    }
  }
}
