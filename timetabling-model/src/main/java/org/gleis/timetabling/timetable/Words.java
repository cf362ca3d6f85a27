package org.gleis.timetabling.timetable;

import java.util.stream.Collectors;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Week;

/** Phrases that several checks use. */
final class Words {
  private Words() {}

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String periods(Week week, Periods periods) {
    int day = week.eachDay().indexOf(periods);
    return day >= 0
        ? week.days().get(day)
        : periods.stream().mapToObj(week::nameOf).collect(Collectors.joining(", "));
  }
}
