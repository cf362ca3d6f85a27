package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.spi.Bell;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Week;

/** Bell times that come from outside the school's file, and are the same on each day. */
public final class Clock {
  private Clock() {}

  /**
   * The week's bells with these times, or with its own if there are none.
   *
   * @param times such as 08:00-08:45, for each period of a whole day
   * @throws IllegalArgumentException with a message for the user
   */
  public static Bells bells(Week week, List<String> times) {
    if (times.isEmpty()) {
      return week.bells();
    }
    Term.requireOneEach("--clock", times, week.wholeDayHours().size(), "periods");
    List<Bell> day = new ArrayList<>();
    for (String words : times) {
      Bell bell = parse(words);
      if (!day.isEmpty() && bell.start().isBefore(day.get(day.size() - 1).end())) {
        throw new IllegalArgumentException("the clock times go backwards at '" + words + "'");
      }
      day.add(bell);
    }
    Map<Integer, Bell> all = new HashMap<>();
    week.all().stream().forEach(period -> all.put(period, day.get(week.wholeDayHourOf(period))));
    return new Bells(all, week.bells().beforeRecess());
  }

  private static Bell parse(String words) {
    try {
      return Bell.parse(words);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; give one for each period, as in --clock 08:00-08:45,08:50-09:35", e);
    }
  }
}
