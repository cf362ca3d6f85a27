package org.gleis.timetabling.rule.pair;

import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/** The relations between the times of two lessons. Unless stated, a broken one deviates by 1. */
public enum Spacing {
  /** They start at the same period. */
  SAME_START,
  /** They lie on the same day. */
  SAME_DAY,
  /** They start at the same hour of their days. */
  SAME_HOUR,
  /** They do not overlap. Each shared period deviates. */
  NO_OVERLAP,
  /** Their days are at least the amount apart. Each missing day deviates. */
  MIN_DAYS,
  /** Their days are at most the amount apart. Each further day deviates. */
  MAX_DAYS,
  /** On one day, at least the amount of periods lies between them. Each missing one deviates. */
  MIN_GAP,
  /** On one day, at most the amount of periods lies between them. Each further one deviates. */
  MAX_GAP,
  /** If the second follows the first on one day, at least the amount of periods lies between. */
  MIN_GAP_AFTER,
  /** On one day, one starts just as the other ends, and not across noon. */
  ADJACENT_IF_SAME_DAY,
  /** The first ends by the second's start. */
  BEFORE,
  /** On one day, the first ends by the second's start. */
  BEFORE_IF_SAME_DAY,
  /** The second follows the first on the same day, with nothing but breaks between. */
  CONSECUTIVE,
  /** They lie on the same day, do not overlap, and span at most the amount, breaks aside. */
  WITHIN,
  /** They start together or do not overlap. */
  SAME_START_OR_APART,
  /** From the first in a morning to the second in its afternoon, at least the amount of periods. */
  MIN_GAP_OVER_NOON;

  String key() {
    return switch (this) {
      case SAME_START -> "same_start";
      case SAME_DAY -> "same_day";
      case SAME_HOUR -> "same_period";
      case NO_OVERLAP -> "no_overlap";
      case MIN_DAYS -> "min_days_apart";
      case MAX_DAYS -> "max_days_apart";
      case MIN_GAP -> "min_periods_between";
      case MAX_GAP -> "max_periods_between";
      case MIN_GAP_AFTER -> "min_periods_after";
      case ADJACENT_IF_SAME_DAY -> "adjacent_if_same_day";
      case BEFORE -> "in_order";
      case BEFORE_IF_SAME_DAY -> "in_order_if_same_day";
      case CONSECUTIVE -> "consecutive";
      case WITHIN -> "grouped_within";
      case SAME_START_OR_APART -> "same_start_or_no_overlap";
      case MIN_GAP_OVER_NOON -> "min_periods_over_noon";
    };
  }

  boolean takesNumber() {
    return this == WITHIN || key().startsWith("min_") || key().startsWith("max_");
  }

  boolean isOrdered() {
    return this == BEFORE
        || this == BEFORE_IF_SAME_DAY
        || this == CONSECUTIVE
        || this == MIN_GAP_AFTER
        || this == MIN_GAP_OVER_NOON;
  }

  String demand(int amount, String day) {
    String periods = Words.count(amount, "period");
    return switch (this) {
      case SAME_START -> "starting together";
      case SAME_DAY -> "on the same " + day;
      case SAME_HOUR -> "at the same hour";
      case NO_OVERLAP -> "not overlapping";
      case MIN_DAYS -> "at least " + Words.count(amount, day) + " apart";
      case MAX_DAYS -> "at most " + Words.count(amount, day) + " apart";
      case MIN_GAP, MIN_GAP_AFTER -> "at least " + periods + " apart";
      case MAX_GAP -> "at most " + periods + " apart";
      case ADJACENT_IF_SAME_DAY -> "adjacent if on the same " + day;
      case BEFORE -> "in this order";
      case BEFORE_IF_SAME_DAY -> "in this order if on the same " + day;
      case CONSECUTIVE -> "one right after the other";
      case WITHIN -> "within " + periods;
      case SAME_START_OR_APART -> "starting together or not overlapping";
      case MIN_GAP_OVER_NOON -> "at least " + periods + " apart over noon";
    };
  }

  String complaint(int amount, String day) {
    return switch (this) {
      case SAME_START -> "do not start together";
      case SAME_DAY -> "are not on the same " + day;
      case SAME_HOUR -> "do not start at the same hour";
      case NO_OVERLAP -> "overlap";
      case MIN_DAYS ->
          amount == 1 ? "are on the same " + day : "are under " + amount + " " + day + "s apart";
      case MAX_DAYS -> "are over " + Words.count(amount, day) + " apart";
      case MIN_GAP, MIN_GAP_AFTER, MIN_GAP_OVER_NOON ->
          "are under " + Words.count(amount, "period") + " apart";
      case MAX_GAP -> "are over " + Words.count(amount, "period") + " apart";
      case ADJACENT_IF_SAME_DAY -> "share a " + day + " but are not adjacent";
      case BEFORE, BEFORE_IF_SAME_DAY -> "are not in this order";
      case CONSECUTIVE -> "do not follow each other";
      case WITHIN -> "are not grouped";
      case SAME_START_OR_APART -> "overlap but do not start together";
    };
  }

  /** How far lessons with these starts and lengths are from the relation. */
  public int deviation(Week week, int amount, int start1, int length1, int start2, int length2) {
    return deviation(week, week.hoursPerDay(), amount, start1, length1, start2, length2);
  }

  /** The same if a day has so many hours. */
  int deviation(
      Week week, int hours, int amount, int start1, int length1, int start2, int length2) {
    int days = Math.abs(start1 / hours - start2 / hours);
    int after = start2 - start1 - length1;
    int between = Math.max(after, start1 - start2 - length2);
    int from = Math.min(start1, start2);
    int span = Math.max(start1 + length1, start2 + length2) - from;
    return switch (this) {
      case SAME_START -> unless(start1 == start2);
      case SAME_DAY -> unless(days == 0);
      case SAME_HOUR -> unless(start1 % hours == start2 % hours);
      case NO_OVERLAP -> Math.max(0, length1 + length2 - span);
      case MIN_DAYS -> Math.max(0, amount - days);
      case MAX_DAYS -> Math.max(0, days - amount);
      case MIN_GAP -> days > 0 ? 0 : Math.max(0, amount - between);
      case MAX_GAP -> days > 0 ? 0 : Math.max(0, between - amount);
      case MIN_GAP_AFTER -> unless(days > 0 || after < 0 || after >= amount);
      case ADJACENT_IF_SAME_DAY ->
          unless(days > 0 || (between == 0 && week.dayOf(start1) == week.dayOf(start2)));
      case SAME_START_OR_APART -> unless(start1 == start2 || between >= 0);
      case MIN_GAP_OVER_NOON ->
          unless(
              after >= amount
                  || !week.hasHalfDays()
                  || week.dayOf(start1) % 2 == 1
                  || week.dayOf(start2) != week.dayOf(start1) + 1);
      case BEFORE -> unless(after >= 0);
      case BEFORE_IF_SAME_DAY -> unless(days > 0 || after >= 0);
      case CONSECUTIVE ->
          unless(
              days == 0 && after >= 0 && week.breaks().countIn(start1 + length1, after) == after);
      case WITHIN ->
          unless(days == 0 && between >= 0 && span - week.breaks().countIn(from, span) <= amount);
    };
  }

  private static int unless(boolean holds) {
    return holds ? 0 : 1;
  }
}
