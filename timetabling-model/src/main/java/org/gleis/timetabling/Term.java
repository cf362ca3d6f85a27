package org.gleis.timetabling;

import java.time.LocalDate;
import java.util.List;
import org.gleis.api.Stability;
import org.gleis.timetabling.results.Outputs;

/**
 * Ties a school's days and periods to dates and clock times, for calendars. It is immutable, and is
 * checked when it meets a school.
 */
@Stability(Stability.Level.STABLE)
public final class Term {
  private final String dates;
  private final List<String> clock;
  private final List<String> weekdays;
  private final List<String> holidays;

  private Term(String dates, List<String> clock, List<String> weekdays, List<String> holidays) {
    this.dates = dates;
    this.clock = List.copyOf(clock);
    this.weekdays = List.copyOf(weekdays);
    this.holidays = List.copyOf(holidays);
  }

  /** The term with this first and this last day. */
  public static Term between(LocalDate first, LocalDate last) {
    return parse(first + ".." + last);
  }

  /** The same in words, such as {@code 2026-09-01..2027-01-29}. */
  public static Term parse(String dates) {
    return new Term(dates, List.of(), List.of(), List.of());
  }

  /** Gives each period its times, such as {@code 08:00-08:45}, unless it is named like that. */
  public Term withClock(List<String> times) {
    return new Term(dates, times, weekdays, holidays);
  }

  /** Gives each day its weekday, such as {@code Mon}, unless its name tells. */
  public Term withWeekdays(List<String> names) {
    return new Term(dates, clock, names, holidays);
  }

  /** Names the dates, or ranges {@code FROM..TO} of dates, without lessons. */
  public Term withHolidays(List<String> free) {
    return new Term(dates, clock, weekdays, free);
  }

  org.gleis.timetabling.report.Term of(School school) {
    return new org.gleis.timetabling.report.Term(
        Outputs.realWeek(school.file), dates, clock, weekdays, holidays);
  }
}
