package org.gleis.timetabling.format.fet;

import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/**
 * FET's limits on a teacher or students set that are one load on half days, whole days or terms.
 */
public enum ModeLimit {
  MAX_MORNINGS("MaxMorningsPerWeek", "Max_Mornings_Per_Week", Limit.MAX_DAYS, Range.MORNINGS),
  MAX_AFTERNOONS(
      "MaxAfternoonsPerWeek", "Max_Afternoons_Per_Week", Limit.MAX_DAYS, Range.AFTERNOONS),
  MIN_MORNINGS("MinMorningsPerWeek", "Minimum_Mornings_Per_Week", Limit.MIN_DAYS, Range.MORNINGS),
  MIN_AFTERNOONS(
      "MinAfternoonsPerWeek", "Minimum_Afternoons_Per_Week", Limit.MIN_DAYS, Range.AFTERNOONS),
  MORNING_HOURS(
      "MinHoursPerMorning", "Minimum_Hours_Per_Morning", Limit.MIN_HOURS_DAILY, Range.MORNINGS),
  AFTERNOON_HOURS(
      "MinHoursPerAfternoon",
      "Minimum_Hours_Per_Afternoon",
      Limit.MIN_HOURS_DAILY,
      Range.AFTERNOONS),
  EARLY_MORNINGS(
      "MorningsEarlyMaxBeginningsAtSecondHour",
      "Max_Beginnings_At_Second_Hour",
      Limit.MAX_LATE_STARTS,
      Range.MORNINGS),
  EARLY_AFTERNOONS(
      "AfternoonsEarlyMaxBeginningsAtSecondHour",
      "Max_Beginnings_At_Second_Hour",
      Limit.MAX_LATE_STARTS,
      Range.AFTERNOONS),
  ALL_AFTERNOONS(
      "MaxHoursPerAllAfternoons",
      "Maximum_Hours_Per_All_Afternoons",
      Limit.MAX_HOURS,
      Range.AFTERNOONS),
  NOON_REST(
      "MinRestingHoursBetweenMorningAndAfternoon",
      "Minimum_Resting_Hours",
      Limit.MIN_NOON_REST,
      Range.HALF_DAYS),
  MAX_DAYS("MaxRealDaysPerWeek", "Max_Days_Per_Week", Limit.MAX_DAYS, Range.WHOLE_DAYS),
  MIN_DAYS("MinRealDaysPerWeek", "Minimum_Days_Per_Week", Limit.MIN_DAYS, Range.WHOLE_DAYS),
  MAX_HOURS(
      "MaxHoursDailyRealDays", "Maximum_Hours_Daily", Limit.MAX_HOURS_DAILY, Range.WHOLE_DAYS),
  MIN_HOURS(
      "MinHoursDailyRealDays", "Minimum_Hours_Daily", Limit.MIN_HOURS_DAILY, Range.WHOLE_DAYS),
  RUN(
      "MaxHoursContinuouslyRealDays",
      "Maximum_Hours_Continuously",
      Limit.MAX_RUN,
      Range.WHOLE_DAYS),
  DAILY_GAPS("MaxGapsPerRealDay", "Max_Gaps", Limit.MAX_GAPS_DAILY, Range.WHOLE_DAYS),
  WEEKLY_GAPS("MaxGapsPerWeekForRealDays", "Max_Gaps", Limit.MAX_GAPS, Range.WHOLE_DAYS),
  SPAN("MaxSpanPerRealDay", "Max_Span", Limit.MAX_SPAN, Range.WHOLE_DAYS),
  TERM_HOURS("MaxHoursPerTerm", "Max_Hours_Per_Term", Limit.MAX_HOURS_DAILY, Range.TERMS),
  AFTERNOON_GAPS("MaxZeroGapsPerAfternoon", 0, Limit.MAX_GAPS_DAILY, Range.AFTERNOONS),
  HALF_DAYS_IN_A_ROW("MaxThreeConsecutiveDays", 3, Limit.MAX_DAYS_IN_A_ROW, Range.HALF_DAYS),
  MORNINGS_IN_A_ROW(
      "MaxTwoConsecutiveMornings", 2, Limit.MAX_DAYS_IN_A_ROW, Range.DAYS_BY_MORNINGS),
  AFTERNOONS_IN_A_ROW(
      "MaxTwoConsecutiveAfternoons", 2, Limit.MAX_DAYS_IN_A_ROW, Range.DAYS_BY_AFTERNOONS);

  /** The parts that a limit ranges over, and the periods that it looks at. */
  public enum Range {
    HALF_DAYS,
    MORNINGS,
    AFTERNOONS,
    WHOLE_DAYS,
    DAYS_BY_MORNINGS,
    DAYS_BY_AFTERNOONS,
    TERMS;

    public Mode mode() {
      return this == TERMS ? Mode.TERMS : Mode.MORNINGS_AFTERNOONS;
    }

    public Partition partition() {
      return switch (this) {
        case HALF_DAYS, MORNINGS, AFTERNOONS -> Partition.DAY;
        case WHOLE_DAYS, DAYS_BY_MORNINGS, DAYS_BY_AFTERNOONS -> Partition.WHOLE_DAY;
        case TERMS -> Partition.TERM;
      };
    }

    public Periods window(Week week) {
      return switch (this) {
        case MORNINGS, DAYS_BY_MORNINGS -> week.mornings();
        case AFTERNOONS, DAYS_BY_AFTERNOONS -> week.afternoons();
        case HALF_DAYS, WHOLE_DAYS, TERMS -> week.all();
      };
    }
  }

  /** The type's name after its subject. */
  public final String measure;

  /** The tag that holds the number, or empty if that is {@link #fixed}. */
  public final String tag;

  /** The number of a type that names it. */
  public final int fixed;

  public final Limit limit;
  public final Range range;

  ModeLimit(String measure, String tag, Limit limit, Range range) {
    this(measure, tag, 0, limit, range);
  }

  ModeLimit(String measure, int fixed, Limit limit, Range range) {
    this(measure, "", fixed, limit, range);
  }

  ModeLimit(String measure, String tag, int fixed, Limit limit, Range range) {
    this.measure = measure;
    this.tag = tag;
    this.fixed = fixed;
    this.limit = limit;
    this.range = range;
  }

  /** The tag that holds the number in the type for teachers, or else in that for students. */
  public String tagFor(boolean teachers) {
    return !teachers && limit == Limit.MIN_DAYS ? tag.replace("Minimum", "Min") : tag;
  }

  /** The flag that grants an exception, or empty if the type has none. */
  public String exceptionTag(boolean teachers) {
    return switch (this) {
      case DAILY_GAPS, SPAN -> teachers ? "Allow_One_Day_Exception_of_Plus_One" : "";
      case HALF_DAYS_IN_A_ROW -> "Allow_Afternoon_Morning_Afternoon_Morning_Exception";
      default -> "";
    };
  }

  /** The limit if the exception is granted. */
  public Limit excepted() {
    return switch (this) {
      case DAILY_GAPS -> Limit.MAX_GAPS_DAILY_BUT_ONE;
      case SPAN -> Limit.MAX_SPAN_BUT_ONE;
      case HALF_DAYS_IN_A_ROW -> Limit.MAX_HALVES_IN_A_ROW;
      default -> limit;
    };
  }

  /** The flag that exempts the parts without a lesson, or empty if the type has none. */
  public String emptyTag() {
    return switch (this) {
      case MORNING_HOURS -> "Allow_Empty_Mornings";
      case AFTERNOON_HOURS -> "Allow_Empty_Afternoons";
      case MIN_HOURS -> "Allow_Empty_Days";
      default -> "";
    };
  }

  /** Whether FET has the type for teachers, or else for students. */
  public boolean existsFor(boolean teachers) {
    return switch (this) {
      case MIN_DAYS,
          MIN_HOURS,
          TERM_HOURS,
          AFTERNOON_GAPS,
          MORNINGS_IN_A_ROW,
          AFTERNOONS_IN_A_ROW ->
          teachers;
      case RUN -> !teachers;
      default -> true;
    };
  }
}
