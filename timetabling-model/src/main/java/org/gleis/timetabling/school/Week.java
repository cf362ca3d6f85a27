package org.gleis.timetabling.school;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The grid of periods. A lesson lies within one day and covers no break.
 *
 * @param days the names of the days
 * @param hours the names of each day's periods
 * @param breaks the periods in which nobody is taught
 */
public record Week(List<String> days, List<String> hours, Periods breaks) {
  /** A day has to fit a {@code long}, one bit an hour, with one to spare for shifts. */
  public static final int MAX_HOURS = 63;

  /** Far above any real cycle, and low enough for tables by lesson and period. */
  public static final int MAX_DAYS = 400;

  public Week {
    days = List.copyOf(days);
    hours = List.copyOf(hours);
    if (days.isEmpty() || days.size() > MAX_DAYS) {
      throw new IllegalArgumentException(
          "a week has 1 to " + MAX_DAYS + " days, not " + days.size());
    }
    if (hours.isEmpty() || hours.size() > MAX_HOURS) {
      throw new IllegalArgumentException(
          "a day has 1 to " + MAX_HOURS + " periods, not " + hours.size());
    }
  }

  public int dayCount() {
    return days.size();
  }

  public int hoursPerDay() {
    return hours.size();
  }

  public int periodCount() {
    return days.size() * hours.size();
  }

  public int period(int day, int hour) {
    return day * hours.size() + hour;
  }

  public int dayOf(int period) {
    return period / hours.size();
  }

  public int hourOf(int period) {
    return period % hours.size();
  }

  /** The next period that is no break, perhaps on a later day, or {@link #periodCount}. */
  public int after(int period) {
    int next = period + 1;
    while (breaks.contains(next)) {
      next++;
    }
    return next;
  }

  /** The number of earlier periods that are no break. */
  public int rankOf(int period) {
    return period - breaks.countIn(0, period);
  }

  /** Every period, breaks included. */
  public Periods all() {
    return Periods.range(0, periodCount());
  }

  /** The periods that are no break. */
  public Periods open() {
    return all().without(breaks);
  }

  /** The periods of each day that are no break. */
  public List<Periods> eachOpenDay() {
    return eachDay().stream().map(day -> day.without(breaks)).toList();
  }

  /** Every period of one day. */
  public Periods day(int day) {
    return Periods.range(period(day, 0), period(day + 1, 0));
  }

  /** The periods of each day. */
  public List<Periods> eachDay() {
    return IntStream.range(0, dayCount()).mapToObj(this::day).toList();
  }

  /** The hours from {@code from} up to, but without, {@code to}, on every day. */
  public Periods hoursBetween(int from, int to) {
    return Periods.of(
        all().stream().filter(period -> from <= hourOf(period) && hourOf(period) < to));
  }

  /** The name of a period, such as "Monday 3". */
  public String nameOf(int period) {
    return days.get(dayOf(period)) + " " + hours.get(hourOf(period));
  }
}
