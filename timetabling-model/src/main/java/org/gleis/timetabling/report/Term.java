package org.gleis.timetabling.report;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Week;

/** Ties a school's whole days and their periods to dates and clock times. */
public final class Term {
  private static final int MAX_DAYS = 3_660;

  final LocalDate first;
  final LocalDate last;
  final Bells bells;

  private final Set<LocalDate> holidays = new HashSet<>();

  /** For each day of the school, how many days it lies after the first. */
  private final List<Integer> offsets = new ArrayList<>();

  private final DayOfWeek firstWeekday;

  /**
   * Reads the words of the command line.
   *
   * @param dates such as 2026-09-01..2027-01-29
   * @param clock such as 08:00-08:45 for each period; if empty, the school has bell times, or its
   *     periods are named like that
   * @param weekdays the weekday of each day; if empty, the days' names tell
   * @param holidays dates and ranges of dates without lessons
   * @throws IllegalArgumentException with a message for the user
   */
  public Term(
      Week week, String dates, List<String> clock, List<String> weekdays, List<String> holidays) {
    List<LocalDate> term = datesIn(dates);
    first = term.get(0);
    last = term.get(term.size() - 1);
    holidays.forEach(range -> this.holidays.addAll(datesIn(range)));
    boolean known = !clock.isEmpty() || week.bells().hasTimes();
    bells = Clock.bells(week, known ? clock : week.wholeDayHours());
    for (int period : week.open().stream().toArray()) {
      if (bells.at(period).isEmpty()) {
        throw new IllegalArgumentException(
            week.nameOf(period) + " has no bell times; add them to the school, or give --clock");
      }
    }
    requireOneEach("--weekdays", weekdays, week.wholeDays().size(), "days");
    List<DayOfWeek> days = weekdays(weekdays.isEmpty() ? week.wholeDays() : weekdays);
    firstWeekday = days.get(0);
    offsets.add(0);
    for (int day = 1; day < days.size(); day++) {
      int ahead = Math.floorMod(days.get(day).getValue() - days.get(day - 1).getValue() - 1, 7) + 1;
      offsets.add(offsets.get(day - 1) + ahead);
    }
  }

  static void requireOneEach(String option, List<String> given, int count, String noun) {
    if (!given.isEmpty() && given.size() != count) {
      throw new IllegalArgumentException(
          option + " has " + given.size() + " items, but the school has " + count + " " + noun);
    }
  }

  private static List<LocalDate> datesIn(String range) {
    String[] ends = range.strip().split(" *\\.\\. *", 2);
    try {
      LocalDate from = LocalDate.parse(ends[0]);
      LocalDate to = LocalDate.parse(ends[ends.length - 1]);
      if (to.isBefore(from) || to.toEpochDay() - from.toEpochDay() > MAX_DAYS) {
        throw new IllegalArgumentException(
            "'" + range + "' has to end after its start, and within ten years");
      }
      return from.datesUntil(to.plusDays(1)).toList();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "'" + range + "' is no range of dates such as 2026-09-01..2027-01-29", e);
    }
  }

  /** Reads the names in English, or else in the one way that other languages agree on. */
  private static List<DayOfWeek> weekdays(List<String> names) {
    List<DayOfWeek> english = weekdaysIn(Locale.ENGLISH, names);
    if (!english.isEmpty()) {
      return english;
    }
    Set<List<DayOfWeek>> readings =
        Arrays.stream(Locale.getAvailableLocales())
            .filter(locale -> locale.getCountry().isEmpty())
            .map(locale -> weekdaysIn(locale, names))
            .filter(days -> !days.isEmpty())
            .collect(Collectors.toSet());
    if (readings.size() != 1) {
      throw new IllegalArgumentException(
          "cannot tell which weekdays "
              + names
              + " are; name them, as in --weekdays Mon,Tue,Wed,Thu,Fri");
    }
    return readings.iterator().next();
  }

  private static List<DayOfWeek> weekdaysIn(Locale locale, List<String> names) {
    List<DayOfWeek> days = new ArrayList<>();
    for (String name : names) {
      String word = name.strip().replace(".", "");
      List<DayOfWeek> fitting =
          Arrays.stream(DayOfWeek.values())
              .filter(
                  day ->
                      word.length() >= 2
                          && day.getDisplayName(TextStyle.FULL, locale)
                              .regionMatches(true, 0, word, 0, word.length()))
              .toList();
      if (fitting.size() != 1) {
        return List.of();
      }
      days.add(fitting.get(0));
    }
    return days;
  }

  /** The length of the school's cycle; a weekday that comes again begins another week. */
  int weeks() {
    return offsets.get(offsets.size() - 1) / 7 + 1;
  }

  /** The dates of a school day within the term, holidays included. */
  List<LocalDate> datesOf(int day) {
    return datesOf(day, 0, 1);
  }

  /** The same in one of so many weeks that take turns. They go on doing so through holidays. */
  List<LocalDate> datesOf(int day, int week, int turns) {
    LocalDate start = firstWeek().plusDays(offsets.get(day)).plusWeeks((long) week * weeks());
    return Stream.iterate(
            start, date -> !date.isAfter(last), date -> date.plusWeeks((long) turns * weeks()))
        .filter(date -> !date.isBefore(first))
        .toList();
  }

  /** A term that begins on a weekend has the coming week as its first. */
  private LocalDate firstWeek() {
    LocalDate date = first.with(TemporalAdjusters.previousOrSame(firstWeekday));
    long past = first.toEpochDay() - date.toEpochDay();
    return offsets.stream().anyMatch(it -> it < 7 && it >= past) ? date : date.plusWeeks(1);
  }

  LocalDate firstSchoolDay() {
    return firstWeek().isAfter(first) ? firstWeek() : first;
  }

  boolean isHoliday(LocalDate date) {
    return holidays.contains(date);
  }
}
