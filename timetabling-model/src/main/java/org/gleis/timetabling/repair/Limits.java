package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Load;

/** The tightest of the hard loads on one set of lessons. */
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
    int limit = Math.min(load.limit(), OPEN - 1);
    switch (load.measure()) {
      case MAX_HOURS_DAILY -> maxHoursDaily = Math.min(maxHoursDaily, limit);
      case MIN_HOURS_DAILY -> minHoursDaily = Math.max(minHoursDaily, Math.min(limit, 64));
      case MAX_HOURS -> maxHours = Math.min(maxHours, limit);
      case MIN_HOURS -> minHours = Math.max(minHours, limit);
      case MAX_DAYS -> maxDays = Math.min(maxDays, limit);
      case MIN_DAYS -> minDays = Math.max(minDays, limit);
      case MAX_GAPS_DAILY -> maxGapsDaily = Math.min(maxGapsDaily, limit);
      case MAX_GAPS -> {
        maxGaps = Math.min(maxGaps, limit);
        maxGapsDaily = Math.min(maxGapsDaily, limit);
      }
      case MAX_RUN -> maxRun = Math.min(maxRun, limit);
      case MAX_SPAN -> maxSpan = Math.min(maxSpan, limit);
      case MAX_SPAN_BUT_ONE -> {
        usualSpan = Math.min(usualSpan, limit);
        maxSpan = Math.min(maxSpan, limit + 1);
      }
      case MAX_LATE_STARTS -> maxLateStarts = Math.min(maxLateStarts, limit);
      case MIN_REST -> minRest = Math.max(minRest, limit);
      case MIN_REST_CIRCULAR -> {
        minRest = Math.max(minRest, limit);
        minWeekendRest = Math.max(minWeekendRest, limit);
      }
    }
  }
}
