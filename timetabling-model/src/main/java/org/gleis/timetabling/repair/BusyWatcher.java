package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;

/** A watcher that looks at busy periods, which it keeps as one bit mask a day. */
abstract class BusyWatcher extends Watcher {
  /**
   * What loads on the same lessons share.
   *
   * @param members the lessons
   * @param window the hours looked at, by day
   * @param open the hours that are gaps when idle, by day
   * @param exclusive whether a lane keeps the members from overlapping
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Frame(Units.Selection members, long[] window, long[] open, boolean exclusive) {}

  final int hours;
  final long[] busy;
  final long[] open;

  /** The hours of the members that are not placed. */
  int remaining;

  private final int[] dayOf;
  private final int[] lengths;
  private final long[] window;
  // How many members cover each period; empty if that is never more than one.
  private final int[] cover;

  BusyWatcher(Rule rule, Units grid, Frame frame) {
    super(rule, frame.members.units());
    hours = grid.hours;
    dayOf = grid.dayOf;
    lengths = frame.members.lengths();
    window = frame.window;
    open = frame.open;
    busy = new long[grid.days];
    cover = new int[frame.exclusive ? 0 : grid.periods];
    for (int length : lengths) {
      remaining += length;
    }
  }

  static long[] masks(Units grid, Periods periods) {
    long[] masks = new long[grid.days];
    for (int period = 0; period < grid.periods; period++) {
      masks[grid.dayOf[period]] |= periods.contains(period) ? 1L << period % grid.hours : 0;
    }
    return masks;
  }

  @Override
  final void update(int member, int start, int sign) {
    int length = lengths[member];
    int day = dayOf[start];
    int hour = start - day * hours;
    remaining -= sign * length;
    long flipped = ((1L << length) - 1) << hour;
    if (cover.length > 0) {
      for (int i = 0; i < length; i++) {
        cover[start + i] += sign;
        flipped &= cover[start + i] == (sign > 0 ? 1 : 0) ? -1L : ~(1L << (hour + i));
      }
    }
    flipped &= window[day];
    if (flipped != 0) {
      busy[day] ^= flipped;
      changed(day);
    }
  }

  abstract void changed(int day);

  /** The hours from the first of a mask's to its last. */
  static long span(long mask) {
    return (Long.highestOneBit(mask) << 1) - Long.lowestOneBit(mask);
  }

  /** The hours that begin a stretch of more than {@code limit} busy ones. */
  static long overlong(long mask, int limit) {
    long begins = mask;
    for (int i = 0; i < limit && begins != 0; i++) {
      begins &= begins >>> 1;
    }
    return begins;
  }

  /** The free hours in the night after {@code day}; more than any limit if a day is free. */
  final int rest(int day) {
    long morning = busy[day + 1 == busy.length ? 0 : day + 1];
    return busy[day] == 0 || morning == 0
        ? Integer.MAX_VALUE
        : hours - 64 + Long.numberOfLeadingZeros(busy[day]) + Long.numberOfTrailingZeros(morning);
  }
}
