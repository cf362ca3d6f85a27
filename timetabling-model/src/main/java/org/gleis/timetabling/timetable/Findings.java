package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/** What the check of one rule looks at, and the violations that it has found. */
final class Findings {
  final School school;
  final Timetable timetable;
  private final Rule rule;
  private final List<Violation> found = new ArrayList<>();

  Findings(School school, Timetable timetable, Rule rule) {
    this.school = school;
    this.timetable = timetable;
    this.rule = rule;
  }

  List<Integer> placed(List<Integer> lessons) {
    List<Integer> placed = new ArrayList<>(lessons.size());
    for (Integer lesson : lessons) {
      if (timetable.of(lesson).isPlaced()) {
        placed.add(lesson);
      }
    }
    return placed;
  }

  int start(int lesson) {
    return timetable.startOf(lesson);
  }

  int end(int lesson) {
    return timetable.startOf(lesson) + school.lengthOf(lesson);
  }

  int day(int lesson) {
    return school.week().dayOf(start(lesson));
  }

  /** A placed lesson with its time. */
  String describe(int lesson) {
    return school.describe(lesson) + " at " + school.week().nameOf(start(lesson));
  }

  void add(int deviation, List<Integer> lessons, String text) {
    if (!rule.once() || found.isEmpty()) {
      found.add(new Violation(rule, rule.once() ? 1 : deviation, lessons, text));
    }
  }

  List<Violation> violations() {
    return found;
  }
}
