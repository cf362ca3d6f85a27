package org.gleis.timetabling.rule.busy;

/** The tightest of the hard loads on one set of lessons. "Daily" stands for "in each part". */
final class Limits {
  /** Above any count of a week, and safe to add to. */
  static final int OPEN = 1 << 20;

  int maxHoursDaily = OPEN;
  int minHoursDaily;
  int maxHours = OPEN;
  int minHours;
  int maxDays = OPEN;
  int minDays;
  int maxGapsDaily = OPEN;
  int maxGaps = OPEN;
  int maxRun = OPEN;
  int maxSpan = OPEN;
  int usualSpan = OPEN;
  int maxLateStarts = OPEN;
  int minRest;
  int minWeekendRest;

  void tighten(Load load) {
    int min = Math.min(load.min(), OPEN - 1);
    int max = Math.min(load.max(), OPEN - 1);
    switch (load.measure()) {
      case PERIODS_OF_PART, PERIODS_OF_PART_BY_PERIOD -> {
        maxHoursDaily = Math.min(maxHoursDaily, max);
        minHoursDaily = Math.max(minHoursDaily, Math.min(min, Long.SIZE));
      }
      case PERIODS -> {
        maxHours = Math.min(maxHours, max);
        minHours = Math.max(minHours, min);
      }
      case USED_PARTS -> {
        maxDays = Math.min(maxDays, max);
        minDays = Math.max(minDays, min);
      }
      case GAPS_OF_PART -> maxGapsDaily = Math.min(maxGapsDaily, max);
      case GAPS_OF_PART_BUT_ONE -> maxGapsDaily = Math.min(maxGapsDaily, max + 1);
      case PARTS_IN_A_ROW, PARTS_IN_A_ROW_FROM_MORNING, BOTH_HALVES, NOON_REST -> {}
      case GAPS -> {
        maxGaps = Math.min(maxGaps, max);
        maxGapsDaily = Math.min(maxGapsDaily, max);
      }
      case RUN -> maxRun = Math.min(maxRun, max);
      case SPAN -> maxSpan = Math.min(maxSpan, max);
      case SPAN_BUT_ONE -> {
        usualSpan = Math.min(usualSpan, max);
        maxSpan = Math.min(maxSpan, max + 1);
      }
      case LATE_STARTS -> maxLateStarts = Math.min(maxLateStarts, max);
      case REST -> minRest = Math.max(minRest, min);
      case CIRCULAR_REST -> {
        minRest = Math.max(minRest, min);
        minWeekendRest = Math.max(minWeekendRest, min);
      }
    }
  }
}
