package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Rule;

/** The deviation from one soft load. */
final class SoftLoad extends BusyWatcher {
  // A day's figure has two halves: deviations for certain, and what counts against the limit.
  private static final int SURE = 1 << 16;

  private final Load.Measure measure;
  private final int limit;
  private final int[] figure;
  private int sum;

  SoftLoad(Rule rule, Units grid, Frame frame, Load load) {
    super(rule, grid, frame);
    measure = load.measure();
    limit = Math.min(load.limit(), Limits.OPEN);
    figure = new int[grid.days];
  }

  @Override
  void changed(int day) {
    refresh(day);
    if (measure == Load.Measure.MIN_REST || measure == Load.Measure.MIN_REST_CIRCULAR) {
      refresh(day == 0 ? busy.length - 1 : day - 1);
    }
  }

  private void refresh(int day) {
    sum -= figure[day];
    figure[day] = busy[day] == 0 ? 0 : measure(day, busy[day]);
    sum += figure[day];
  }

  private int measure(int day, long mask) {
    return switch (measure) {
      case MAX_HOURS_DAILY -> Long.bitCount(mask) > limit ? SURE : 0;
      case MIN_HOURS_DAILY -> Long.bitCount(mask) < limit ? SURE : 0;
      case MAX_HOURS, MIN_HOURS -> Long.bitCount(mask);
      case MAX_DAYS, MIN_DAYS -> 1;
      case MAX_GAPS_DAILY -> SURE * Math.max(0, gaps(day, mask) - limit);
      case MAX_GAPS -> gaps(day, mask);
      case MAX_RUN -> {
        long begins = overlong(mask, limit);
        yield SURE * Long.bitCount(begins & ~(begins << 1));
      }
      case MAX_SPAN -> Long.bitCount(span(mask)) > limit ? SURE : 0;
      case MAX_SPAN_BUT_ONE -> tolerated(Long.bitCount(span(mask)) - limit);
      case MAX_LATE_STARTS -> tolerated(Long.bitCount(open[day] & (Long.lowestOneBit(mask) - 1)));
      case MIN_REST -> day + 1 < busy.length && rest(day) < limit ? SURE : 0;
      case MIN_REST_CIRCULAR -> rest(day) < limit ? SURE : 0;
    };
  }

  private int gaps(int day, long mask) {
    return Long.bitCount(span(mask) & open[day] & ~mask);
  }

  /** Being over by one is tolerated on some days, and by more on none. */
  private static int tolerated(int over) {
    return over > 1 ? SURE : Math.max(0, over);
  }

  @Override
  int value() {
    int counted = sum % SURE;
    int over =
        switch (measure) {
          case MIN_HOURS, MIN_DAYS -> limit - counted;
          case MAX_SPAN_BUT_ONE -> counted - 1;
          default -> counted - limit;
        };
    return charged(sum / SURE + Math.max(0, over));
  }
}
