package org.gleis.timetabling.rule.busy;

import java.util.Optional;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Partition;

/**
 * All hard loads on one set of lessons, judged together. Gaps, late starts and short days are
 * debts, in hours that must yet be filled, and are in order while the unplaced members can pay.
 * "Day" stands for any part of the calendar.
 */
final class HardLoad extends PartMasks {
  // A day's figures are packed into two longs, so that the week's are two sums.
  private static final int DEBT = 0;
  private static final int DEBT_OR_GAPS = 16;
  private static final int BROKEN = 32;
  private static final int DAYS = 48;
  private static final int HOURS = 0;
  private static final int CAPACITY = 16;
  private static final int LATE_BY_ONE = 32;
  private static final int LATE = 42;
  private static final int LONG_DAYS = 52;

  /** A course changes its term only as a whole, which at the full price it hardly ever does. */
  private static final double SHARE_ON_TERMS = 0.3;

  private final Limits limits = new Limits();
  private final int[] capacity;
  private final int largestCapacity;
  private final boolean isOnTerms;

  /** The busy periods that a whole timetable is sure to have. */
  private final int total;

  private final long[] dayMain;
  private final long[] dayExtra;
  private long main;
  private long extra;

  HardLoad(Members members) {
    this(members, (Load) members.parts().get(0).condition());
  }

  private HardLoad(Members members, Load first) {
    super(members, first);
    members.parts().forEach(part -> limits.tighten((Load) part.condition()));
    long[] reachable = new long[busy.length];
    for (int member = 0; member < members.size(); member++) {
      long[] starts = masks(members.startsOf(member));
      for (int day = 0; day < busy.length; day++) {
        for (int shift = 0; shift < members.lengthOf(member); shift++) {
          reachable[day] |= starts[day] << shift;
        }
      }
    }
    capacity = new int[busy.length];
    int largest = 0;
    boolean allCount = areApart;
    for (int day = 0; day < busy.length; day++) {
      int reach = Long.bitCount(reachable[day] & window[day]);
      capacity[day] = Math.min(reach, Math.min(limits.maxHoursDaily, limits.maxSpan));
      largest = Math.max(largest, capacity[day]);
      allCount &= (reachable[day] & ~window[day]) == 0;
    }
    largestCapacity = largest;
    isOnTerms =
        limits.maxDays < busy.length
            && members
                .school()
                .week()
                .partitionOf(first.parts())
                .equals(Optional.of(Partition.TERM));
    total = allCount ? remaining : 0;
    dayMain = new long[busy.length];
    dayExtra = new long[busy.length];
  }

  static boolean canJudge(Load load) {
    return load.min() <= load.max() && (load.min() == 0 || load.measure() != Measure.GAPS);
  }

  @Override
  void changed(int day) {
    main -= dayMain[day];
    extra -= dayExtra[day];
    if (busy[day] == 0) {
      dayMain[day] = 0;
      dayExtra[day] = 0;
    } else {
      summarise(day, busy[day]);
      main += dayMain[day];
      extra += dayExtra[day];
    }
  }

  private void summarise(int day, long mask) {
    Limits limit = limits;
    long before =
        limit.maxLateStarts == Limits.OPEN ? 0 : open[day] & (Long.lowestOneBit(mask) - 1);
    // The day has to begin at its first open hour or, where some days may be late, its second.
    boolean late = before != 0 && limit.maxLateStarts > 0;
    long anchor = Long.lowestOneBit(late ? before & (before - 1) : before);
    long shape = mask | anchor;
    long span = span(shape);
    int count = Long.bitCount(mask);
    int filled = Long.bitCount(shape);
    int gaps = gaps(day, shape);
    int forced = filled + Math.max(0, gaps - limit.maxGapsDaily);
    int required = Math.max(forced, limit.minHoursDaily);
    int spread = Math.max(filled + gaps, required);
    int width = Long.bitCount(span);
    int broken = Math.max(0, required - capacity[day]) + Math.max(0, width - limit.maxSpan);
    if (count > limit.maxRun) {
      broken += Long.bitCount(overlong(mask, limit.maxRun));
    }
    dayMain[day] =
        (long) (required - count) << DEBT
            | (long) (spread - count) << DEBT_OR_GAPS
            | (long) Math.min(broken, 64) << BROKEN
            | 1L << DAYS;
    // Where the day owes hours anyway, one of them may as well be its first. It
    // may also stand in for a second hour that can be left to lunch.
    dayExtra[day] =
        (long) count << HOURS
            | (long) capacity[day] << CAPACITY
            | (late && anchor == 0 && forced == required ? 1L << LATE_BY_ONE : 0)
            | (late && filled + gaps == spread && (anchor & lunch[day]) == 0 ? 1L << LATE : 0)
            | (width > limit.usualSpan ? 1L << LONG_DAYS : 0);
  }

  private static int field(long packed, int shift, int bits) {
    return (int) (packed >>> shift) & ((1 << bits) - 1);
  }

  @Override
  public long value() {
    Limits limit = limits;
    int days = field(main, DAYS, 16);
    int count = field(extra, HOURS, 16);
    int payable = remaining - Math.max(0, limit.minDays - days) * Math.max(1, limit.minHoursDaily);
    int debt =
        field(main, DEBT, 16) + Math.max(0, field(extra, LATE_BY_ONE, 10) - limit.maxLateStarts);
    int debtOrGaps =
        field(main, DEBT_OR_GAPS, 16) + Math.max(0, field(extra, LATE, 10) - limit.maxLateStarts);
    int value =
        field(main, BROKEN, 16)
            + Math.max(0, Math.max(debt, debtOrGaps - limit.maxGaps) - payable)
            + Math.max(0, count - limit.maxHours)
            + Math.max(0, limit.minHours - count - remaining)
            + Math.max(0, field(extra, LONG_DAYS, 10) - 1);
    if (limit.maxDays < busy.length) {
      value += days > limit.maxDays ? hoursOnSurplusDays(days - limit.maxDays) : homeless(days);
    }
    return limit.minRest == 0 ? value : value + missingRest();
  }

  /** The hours that fit neither the days in use nor the best of those that may be added. */
  private int homeless(int days) {
    return Math.max(
        0, total - field(extra, CAPACITY, 16) - (limits.maxDays - days) * largestCapacity);
  }

  // Counting hours, not days, rewards each lesson that leaves the lightest day.
  private int hoursOnSurplusDays(int surplus) {
    int sum = 0;
    int left = surplus;
    for (int count = 1; left > 0; count++) {
      for (int day = 0; day < busy.length && left > 0; day++) {
        if (Long.bitCount(busy[day]) == count) {
          sum += count;
          left--;
        }
      }
    }
    return sum;
  }

  private int missingRest() {
    int missing = 0;
    for (int day = 0; day < busy.length; day++) {
      missing +=
          Math.max(
              0, (day + 1 == busy.length ? limits.minWeekendRest : limits.minRest) - rest(day));
    }
    return missing;
  }

  /** A member outside the window only helps by leaving if it can then pay a debt. */
  @Override
  public boolean mayBeToBlame(int member) {
    return isInWindow[member]
        || limits.minHours
                + limits.minDays
                + field(main, DEBT_OR_GAPS, 16)
                + field(extra, LATE, 10)
                + field(extra, LATE_BY_ONE, 10)
            > 0;
  }

  @Override
  public double ejectionShare() {
    return isOnTerms ? SHARE_ON_TERMS : 1;
  }

  @Override
  public boolean isBrokenLocally() {
    return field(main, BROKEN, 16) > 0;
  }
}
