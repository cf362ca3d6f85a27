package org.gleis.timetabling.timetable;

import java.util.List;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;

/** Phrases that several checks use. */
final class Words {
  private Words() {}

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String range(int min, int max) {
    return min == max
        ? String.valueOf(min)
        : max == Integer.MAX_VALUE ? "at least " + min : min + " to " + max;
  }

  static String courses(School school, List<Integer> courses) {
    return courses.stream()
        .map(course -> school.courses().get(course).id())
        .collect(Collectors.joining(", "));
  }

  static String periods(Week week, Periods periods) {
    int day = week.dayOf(Math.max(0, periods.first()));
    return week.day(day).without(week.breaks()).equals(periods.without(week.breaks()))
        ? week.days().get(day)
        : periods.stream().mapToObj(week::nameOf).collect(Collectors.joining(", "));
  }
}
