package org.gleis.timetabling.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/**
 * The grid of periods, which are numbered through the week from 0. A lesson lies within one day and
 * covers no break. Immutable.
 */
@Stability(Stability.Level.STABLE)
public final class Week {
  /** A day has to fit a {@code long}, one bit an hour, with one to spare for shifts. */
  public static final int MAX_HOURS = 63;

  /** Far above any real cycle, and low enough for tables by lesson and period. */
  public static final int MAX_DAYS = 400;

  private final List<String> days;
  private final List<String> hours;
  private final int hoursPerDay;
  private final Periods breaks;
  private final Periods all;
  private final List<Periods> eachDay;

  /**
   * Makes a week.
   *
   * @param days the names of the days
   * @param hours the names of each day's periods
   * @param breaks the periods in which nobody is taught
   */
  public Week(List<String> days, List<String> hours, Periods breaks) {
    if (days.isEmpty() || days.size() > MAX_DAYS) {
      throw new IllegalArgumentException(
          "a week has 1 to " + MAX_DAYS + " days, not " + days.size());
    }
    if (hours.isEmpty() || hours.size() > MAX_HOURS) {
      throw new IllegalArgumentException(
          "a day has 1 to " + MAX_HOURS + " periods, not " + hours.size());
    }
    this.days = List.copyOf(days);
    this.hours = List.copyOf(hours);
    this.breaks = breaks;
    hoursPerDay = hours.size();
    all = Periods.range(0, periodCount());
    List<Periods> each = new ArrayList<>();
    for (int day = 0; day < days.size(); day++) {
      each.add(Periods.range(period(day, 0), period(day + 1, 0)));
    }
    eachDay = List.copyOf(each);
  }

  /** The names of the days. */
  public List<String> days() {
    return days;
  }

  /** The names of each day's periods. */
  public List<String> hours() {
    return hours;
  }

  /** The periods in which nobody is taught. */
  public Periods breaks() {
    return breaks;
  }

  /** The number of days. */
  public int dayCount() {
    return days.size();
  }

  /** The number of periods of a day. */
  public int hoursPerDay() {
    return hoursPerDay;
  }

  /** The number of periods. */
  public int periodCount() {
    return days.size() * hoursPerDay;
  }

  /** The period at an hour of a day, both counted from 0. */
  public int period(int day, int hour) {
    return day * hoursPerDay + hour;
  }

  /** The day of a period. */
  public int dayOf(int period) {
    return period / hoursPerDay;
  }

  /** The place of a period in its day. */
  public int hourOf(int period) {
    return period % hoursPerDay;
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

  /** Whether a lesson of this length can start at a period, as far as the week is concerned. */
  public boolean fits(int start, int length) {
    return length <= hoursPerDay - hourOf(start) && breaks.countIn(start, length) == 0;
  }

  /** Every period, breaks included. */
  public Periods all() {
    return all;
  }

  /** The periods that are no break. */
  public Periods open() {
    return all.without(breaks);
  }

  /** Every period of one day. */
  public Periods day(int day) {
    return eachDay.get(day);
  }

  /** The partition of the week into days. */
  public List<Periods> eachDay() {
    return eachDay;
  }

  /** The periods of each day that are no break. */
  public List<Periods> eachOpenDay() {
    return eachDay.stream().map(day -> day.without(breaks)).toList();
  }

  /** The hours from {@code from} up to, but without, {@code to}, on every day. */
  public Periods hoursBetween(int from, int to) {
    return Periods.of(all.stream().filter(period -> from <= hourOf(period) && hourOf(period) < to));
  }

  /** The name of a period, such as "Monday 3". */
  public String nameOf(int period) {
    return days.get(dayOf(period)) + " " + hours.get(hourOf(period));
  }

  /** The name of the day that some periods make up, breaks aside, or else those of the periods. */
  public String nameOf(Periods periods) {
    int day = dayOf(Math.max(0, periods.first()));
    return day(day).without(breaks).equals(periods.without(breaks))
        ? days.get(day)
        : periods.stream().mapToObj(this::nameOf).collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Week week
        && days.equals(week.days)
        && hours.equals(week.hours)
        && breaks.equals(week.breaks);
  }

  @Override
  public int hashCode() {
    return (days.size() * 31 + hoursPerDay) * 31 + breaks.hashCode();
  }

  @Override
  public String toString() {
    return "Week[days=" + days + ", hours=" + hours + ", breaks=" + breaks + "]";
  }
}
