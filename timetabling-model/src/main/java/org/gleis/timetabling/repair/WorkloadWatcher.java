package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Rule;

/** Sums the workload of a resource that may take open slots. */
final class WorkloadWatcher extends Watcher {
  private final Holdings holdings;
  private final int[] seats;
  private final long[] taken;
  private final long[] most;
  private final long min;
  private final long max;
  private long work;
  private long toCome;

  WorkloadWatcher(Rule rule, Holdings holdings, int[] seats) {
    super(rule, holdings.units);
    this.holdings = holdings;
    this.seats = seats;
    Duty duty = (Duty) rule.condition();
    taken = new long[units.length];
    most = IntStream.range(0, units.length).mapToLong(holdings::mostWork).toArray();
    work = holdings.certainWork;
    toCome = hard ? Arrays.stream(most).sum() : 0;
    // A hard bound that nothing can meet must not keep every lesson out.
    long low = duty.min() * Holdings.WORK_UNIT;
    long high = duty.max() * Holdings.WORK_UNIT;
    min = hard ? Math.min(low, work + toCome) : low;
    max = hard ? Math.max(high, work) : high;
  }

  @Override
  void update(int member, int start, int sign) {
    if (sign > 0) {
      taken[member] = holdings.work(member, seats);
    }
    work += sign * taken[member];
    toCome -= hard ? sign * most[member] : 0;
  }

  @Override
  int value() {
    return valueAt(work, toCome);
  }

  private int valueAt(long sum, long possible) {
    long below = min - sum - possible - Holdings.SLACK;
    long off = below > 0 ? below : sum - max - Holdings.SLACK;
    return off <= 0 ? 0 : charged((int) Math.min(MOST, (off - 1) / Holdings.WORK_UNIT + 1));
  }

  @Override
  boolean mindsRooms() {
    return true;
  }

  @Override
  boolean minds(int member, RoomNeed need, int room) {
    return room == holdings.resource;
  }

  @Override
  int riseFor(int member, RoomNeed need, int start, int room) {
    return Math.max(0, valueAt(work + holdings.work(member, need), toCome) - value());
  }

  @Override
  boolean mayBeToBlame(int member) {
    return (taken[member] > 0) == (work > max + Holdings.SLACK);
  }

  @Override
  int groupOf(int member, int[] dayOf) {
    return member;
  }
}
