package org.gleis.timetabling.conformance;

import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Timetable;

/** A form of a rule differs from its definition. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Mismatch(String message) {
    super(message);
  }

  static void unless(boolean agrees, String what, School school, Timetable timetable) {
    if (agrees) {
      return;
    }
    StringBuilder message = new StringBuilder(what);
    for (Rule rule : school.rules()) {
      if (!(rule.condition() instanceof Derived)) {
        message
            .append("\n  ")
            .append(rule.isHard() ? "hard" : rule.growth() + " " + rule.weight())
            .append(": ")
            .append(rule.condition());
      }
    }
    Week week = school.week();
    message.append(
        "\n  in %s days of %s periods, with breaks at %s"
            .formatted(week.dayCount(), week.hoursPerDay(), week.breaks()));
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      message.append(
          "\n  %s: %s, length %s, %s"
              .formatted(
                  lesson, school.describe(lesson), school.lengthOf(lesson), timetable.of(lesson)));
    }
    throw new Mismatch(message.toString());
  }
}
