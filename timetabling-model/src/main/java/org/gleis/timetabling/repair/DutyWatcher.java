package org.gleis.timetabling.repair;

import java.util.Arrays;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;

/** Measures a {@link Duty} on periods, bin by bin. */
final class DutyWatcher extends Watcher {
  private final Holdings holdings;
  private final int[] seats;
  private final Duty.Measure measure;
  private final int min;
  private final int max;
  private final boolean mindsRooms;
  private final int[][] binsAt;
  private final int[][] placesAt;
  private final int[] held;
  private final int[] cover;
  private final int[] busy;

  // For idle periods: each bin's busy places, in so many words a bin, and its idle ones.
  private final long[] masks;
  private final int words;
  private final int[] idle;

  // The bounded figure; for busy periods, those above the maximum, and beside it those missing.
  private int sum;
  private int missing;
  private int remaining;

  DutyWatcher(Rule rule, Holdings holdings, int[] seats, BinTables tables) {
    super(rule, holdings.units);
    this.holdings = holdings;
    this.seats = seats;
    Duty duty = (Duty) rule.condition();
    measure = duty.measure();
    min = Math.min(duty.min(), Limits.OPEN);
    max = duty.max();
    mindsRooms = holdings.hasOpenSlots();
    binsAt = tables.binsAt(duty.bins());
    placesAt = tables.placesAt(duty.bins());
    held = new int[units.length];
    cover = new int[binsAt.length];
    busy = new int[duty.bins().size()];
    idle = new int[busy.length];
    int widest = duty.bins().stream().mapToInt(Periods::size).max().orElse(0);
    words = measure == Duty.Measure.IDLE_PERIODS ? widest / Long.SIZE + 1 : 0;
    masks = new long[words * busy.length];
    remaining = Arrays.stream(holdings.lengths).sum();
  }

  @Override
  void update(int member, int start, int sign) {
    if (sign > 0) {
      held[member] = holdings.count(member, seats);
    }
    remaining -= sign * holdings.lengths[member];
    if (held[member] > 0) {
      hold(start, holdings.lengths[member], sign * held[member]);
    }
  }

  private void hold(int start, int length, int change) {
    for (int period = start; period < start + length; period++) {
      int old = cover[period];
      int now = old + change;
      cover[period] = now;
      int[] bins = binsAt[period];
      if (measure == Duty.Measure.CLASHES) {
        sum += bins.length * (Math.max(1, now) - Math.max(1, old));
      } else if (old == 0 || now == 0) {
        for (int i = 0; i < bins.length; i++) {
          flip(bins[i], placesAt[period][i], old == 0 ? 1 : -1);
        }
      }
    }
  }

  private void flip(int bin, int place, int sign) {
    int old = busy[bin];
    int now = old + sign;
    busy[bin] = now;
    if (measure == Duty.Measure.IDLE_PERIODS) {
      masks[bin * words + (place >> 6)] ^= 1L << place;
      sum -= idle[bin];
      idle[bin] = now == 0 ? 0 : span(bin * words) - now;
      sum += idle[bin];
    } else if (measure == Duty.Measure.BUSY_BINS) {
      sum += old == 0 || now == 0 ? sign : 0;
    } else {
      sum += above(now) - above(old);
      missing += below(now) - below(old);
    }
  }

  private int above(int count) {
    return count < min ? 0 : Math.max(0, count - max);
  }

  private int below(int count) {
    return count == 0 ? 0 : Math.max(0, min - count);
  }

  private int span(int from) {
    int first = from;
    int last = from + words - 1;
    while (masks[first] == 0) {
      first++;
    }
    while (masks[last] == 0) {
      last--;
    }
    return Long.SIZE * (last - first + 1)
        - Long.numberOfLeadingZeros(masks[last])
        - Long.numberOfTrailingZeros(masks[first]);
  }

  @Override
  int value() {
    int toCome = hard ? remaining : 0;
    if (measure == Duty.Measure.BUSY_PERIODS) {
      return charged(sum + Math.max(0, missing - toCome));
    } else if (measure == Duty.Measure.IDLE_PERIODS && toCome > 0) {
      // A lesson fills one idle period, but can open any number.
      return Math.max(0, sum - toCome - max);
    }
    return charged(sum < min ? Math.max(0, min - sum - toCome) : Math.max(0, sum - max));
  }

  @Override
  boolean mindsRooms() {
    return mindsRooms;
  }

  @Override
  boolean minds(int member, RoomNeed need, int room) {
    return room == holdings.resource;
  }

  @Override
  int riseFor(int member, RoomNeed need, int start, int room) {
    int before = value();
    hold(start, need.length, 1);
    int rise = value() - before;
    hold(start, need.length, -1);
    return Math.max(0, rise);
  }

  @Override
  boolean mayBeToBlame(int member) {
    return held[member] > 0 || min > 0;
  }
}
