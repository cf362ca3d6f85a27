package org.gleis.timetabling.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/**
 * The grid of periods, which are numbered through the week from 0. A lesson lies within one day and
 * covers no break. The days may be half days, and may run in terms: see {@link Partition}.
 * Immutable.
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
  private final Bells bells;
  private final Periods all;
  private final List<Periods> eachDay;
  private final List<String> wholeDays;
  private final List<String> wholeDayHours;

  /** 0 in a week without terms. */
  private final int terms;

  private final List<String> cycle;

  private final List<Periods> eachWholeDay;
  private final List<Periods> eachTerm;

  /**
   * Makes a week.
   *
   * @param days the names of the days
   * @param hours the names of each day's periods
   * @param breaks the periods in which nobody is taught
   */
  public Week(List<String> days, List<String> hours, Periods breaks) {
    this(days, hours, breaks, Bells.NONE, days, hours, 0, List.of());
  }

  private Week(
      List<String> days,
      List<String> hours,
      Periods breaks,
      Bells bells,
      List<String> wholeDays,
      List<String> wholeDayHours,
      int terms,
      List<String> cycle) {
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
    this.bells = bells;
    hoursPerDay = hours.size();
    all = Periods.range(0, periodCount());
    this.wholeDays = List.copyOf(wholeDays);
    this.wholeDayHours = List.copyOf(wholeDayHours);
    this.terms = terms;
    this.cycle = cycle;
    eachDay = divided(days.size());
    eachWholeDay = hasHalfDays() ? divided(wholeDays.size()) : eachDay;
    eachTerm = divided(termCount());
  }

  private List<Periods> divided(int parts) {
    int size = periodCount() / parts;
    List<Periods> each = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      each.add(Periods.range(part * size, (part + 1) * size));
    }
    return List.copyOf(each);
  }

  /** The same week with other breaks. */
  public Week withBreaks(Periods other) {
    return new Week(days, hours, other, bells, wholeDays, wholeDayHours, terms, cycle);
  }

  /** The same week with other clock times and recesses. */
  public Week withBells(Bells other) {
    return new Week(days, hours, breaks, other, wholeDays, wholeDayHours, terms, cycle);
  }

  /**
   * The same week, whose days are mornings and afternoons in turn.
   *
   * @param names the names of the whole days, half as many as there are days
   * @param periods the names of a whole day's periods, twice as many as a day has
   */
  public Week withWholeDays(List<String> names, List<String> periods) {
    if (2 * names.size() != days.size()) {
      throw new IllegalArgumentException(
          days.size() % 2 == 1
              ? "mornings and afternoons come in pairs, but there are " + days.size() + " days"
              : "%s half days make %s whole days, not %s"
                  .formatted(days.size(), days.size() / 2, names.size()));
    }
    if (periods.size() != 2 * hoursPerDay) {
      throw new IllegalArgumentException(
          "a whole day has " + 2 * hoursPerDay + " periods, not " + periods.size());
    }
    Week halved = new Week(days, hours, breaks, bells, names, periods, 0, cycle);
    return hasTerms() ? halved.withTerms(terms) : halved;
  }

  /** The same, with the periods of a whole day numbered from 1. */
  public Week withWholeDays(List<String> names) {
    return withWholeDays(
        names, IntStream.rangeClosed(1, 2 * hoursPerDay).mapToObj(Integer::toString).toList());
  }

  /** The same week, whose whole days run in so many terms of equal length. */
  public Week withTerms(int count) {
    if (count < 1 || wholeDays.size() % count != 0) {
      throw new IllegalArgumentException(
          wholeDays.size() + " days do not make " + count + " terms of equal length");
    }
    return new Week(days, hours, breaks, bells, wholeDays, wholeDayHours, count, cycle);
  }

  /** The same grid for two weeks that take turns, such as A and B. */
  public Week withCycle(String first, String second) {
    if (first.equals(second)) {
      throw new IllegalArgumentException("both weeks are called " + first);
    }
    return new Week(
        days, hours, breaks, bells, wholeDays, wholeDayHours, terms, List.of(first, second));
  }

  /**
   * The names of the two weeks that take turns, or none. They share the grid, and a family is asked
   * for each week's condition apart, so it need not know of them.
   */
  public List<String> cycle() {
    return cycle;
  }

  /** Whether the days are mornings and afternoons in turn. */
  public boolean hasHalfDays() {
    return wholeDays.size() < days.size();
  }

  /** The names of the whole days, which are the days unless those are halves. */
  public List<String> wholeDays() {
    return wholeDays;
  }

  /** The names of a whole day's periods. */
  public List<String> wholeDayHours() {
    return wholeDayHours;
  }

  /** The whole day of a period. */
  public int wholeDayOf(int period) {
    return period / wholeDayHours.size();
  }

  /** The place of a period in its whole day. */
  public int wholeDayHourOf(int period) {
    return period % wholeDayHours.size();
  }

  /** Whether the week was divided into terms. */
  public boolean hasTerms() {
    return terms > 0;
  }

  /** The number of terms, which is 1 in a week without any. */
  public int termCount() {
    return Math.max(1, terms);
  }

  /** The parts of a partition, in order. */
  public List<Periods> parts(Partition partition) {
    return switch (partition) {
      case DAY -> eachDay;
      case WHOLE_DAY -> eachWholeDay;
      case TERM -> eachTerm;
    };
  }

  /** The number of periods in each part of a partition. */
  public int periodsPer(Partition partition) {
    return partition == Partition.DAY ? hoursPerDay : periodCount() / parts(partition).size();
  }

  /** The finest partition that has exactly these parts, if there is one. */
  public Optional<Partition> partitionOf(List<Periods> parts) {
    for (Partition partition : Partition.values()) {
      if (parts(partition).equals(parts) && (partition != Partition.TERM || hasTerms())) {
        return Optional.of(partition);
      }
    }
    return Optional.empty();
  }

  /** The periods of the mornings; none in a week without half days. */
  public Periods mornings() {
    return halves(0);
  }

  /** The periods of the afternoons; none in a week without half days. */
  public Periods afternoons() {
    return halves(1);
  }

  private Periods halves(int half) {
    return Periods.of(all.stream().filter(period -> hasHalfDays() && dayOf(period) % 2 == half));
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

  /** The clock times and the recesses. */
  public Bells bells() {
    return bells;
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

  /**
   * Whether a lesson of this length can start at a period, as far as the week is concerned. A
   * double crosses no recess, and a longer block only if it is too long for the stretch between
   * recesses in which it begins.
   */
  public boolean fits(int start, int length) {
    return length <= hoursPerDay - hourOf(start)
        && breaks.countIn(start, length) == 0
        && !bells.interrupt(start, length, start - hourOf(start));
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

  /** The name of the day or term that some periods make up, or else those of the periods. */
  public String nameOf(Periods periods) {
    if (hasHalfDays() && eachWholeDay.contains(periods)) {
      return wholeDays.get(eachWholeDay.indexOf(periods));
    } else if (terms > 1 && terms < days.size() && eachTerm.contains(periods)) {
      return "term " + (eachTerm.indexOf(periods) + 1);
    }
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
        && breaks.equals(week.breaks)
        && bells.equals(week.bells)
        && wholeDays.equals(week.wholeDays)
        && wholeDayHours.equals(week.wholeDayHours)
        && terms == week.terms
        && cycle.equals(week.cycle);
  }

  @Override
  public int hashCode() {
    return (days.size() * 31 + hoursPerDay) * 31 + breaks.hashCode();
  }

  @Override
  public String toString() {
    return "Week[days="
        + days
        + ", hours="
        + hours
        + ", breaks="
        + breaks
        + (bells.equals(Bells.NONE) ? "" : ", " + bells)
        + (hasHalfDays() ? ", wholeDays=" + wholeDays : "")
        + (hasTerms() ? ", terms=" + terms : "")
        + (cycle.isEmpty() ? "" : ", cycle=" + cycle)
        + "]";
  }
}
