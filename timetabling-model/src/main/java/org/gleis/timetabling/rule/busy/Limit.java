package org.gleis.timetabling.rule.busy;

import java.util.List;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** The loads that a school file states by one key and one number. */
public enum Limit {
  MAX_HOURS_DAILY("max_periods_per_day", Measure.PERIODS_OF_PART),
  MIN_HOURS_DAILY("min_periods_per_day", Measure.PERIODS_OF_PART),
  MAX_HOURS("max_periods_per_week", Measure.PERIODS),
  MIN_HOURS("min_periods_per_week", Measure.PERIODS),
  MAX_DAYS("max_days_per_week", Measure.USED_PARTS),
  MIN_DAYS("min_days_per_week", Measure.USED_PARTS),
  MAX_GAPS_DAILY("max_gaps_per_day", Measure.GAPS_OF_PART),

  MAX_GAPS("max_gaps_per_week", Measure.GAPS),
  MAX_RUN("max_periods_in_a_row", Measure.RUN),
  MAX_SPAN("max_span_per_day", Measure.SPAN),
  MAX_SPAN_BUT_ONE("max_span_but_one_day", Measure.SPAN_BUT_ONE),
  MAX_LATE_STARTS("max_late_starts", Measure.LATE_STARTS),
  MIN_REST("min_rest", Measure.REST),
  MIN_REST_CIRCULAR("min_rest_circular", Measure.CIRCULAR_REST),
  MAX_GAPS_DAILY_BUT_ONE("max_gaps_but_one_day", Measure.GAPS_OF_PART_BUT_ONE),
  MAX_DAYS_IN_A_ROW("max_days_in_a_row", Measure.PARTS_IN_A_ROW),
  MAX_HALVES_IN_A_ROW("max_half_days_from_a_morning", Measure.PARTS_IN_A_ROW_FROM_MORNING),
  MAX_BOTH_HALVES("max_days_with_both_halves", Measure.BOTH_HALVES),
  MIN_NOON_REST("min_rest_at_noon", Measure.NOON_REST);

  final String key;
  final Measure measure;

  Limit(String key, Measure measure) {
    this.key = key;
    this.measure = measure;
  }

  boolean isMinimum() {
    return key.startsWith("min_");
  }

  /** The load on the days of a week. */
  public Load on(Week week, List<Integer> lessons, int resource, Periods window, int limit) {
    return on(week.eachDay(), lessons, resource, window, limit);
  }

  /** The load on any parts of the calendar. */
  public Load on(
      List<Periods> parts, List<Integer> lessons, int resource, Periods window, int limit) {
    return new Load(
        lessons,
        resource,
        window,
        parts,
        measure,
        isMinimum() ? limit : 0,
        isMinimum() ? Load.NO_MAX : limit);
  }
}
