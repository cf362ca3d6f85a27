package org.gleis.timetabling.rule.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Watcher;

/** Sums the workload of a resource that may take open slots. */
final class WorkloadWatcher implements Watcher {
  /** One unit of workload. Shares of it are rounded, so sums are compared with {@link #SLACK}. */
  private static final long UNIT = 1L << 30;

  private static final long SLACK = 1L << 14;

  private record OpenSlot(int lesson, int slot, long work, IntSupplier holder) {}

  private final int resource;
  private final OpenSlot[][] slots;

  /** What each member added when it was counted in, and the most that it can add. */
  private final long[] taken;

  private final long[] most;
  private final long min;
  private final long max;
  private long work;
  private long toCome;

  WorkloadWatcher(Workload rule, List<Workload.Share> shares, Members members) {
    resource = rule.resource();
    Map<Integer, List<OpenSlot>> byLesson = new HashMap<>();
    for (Workload.Share share : shares) {
      long amount = Math.round((double) share.amount() / share.duration() * UNIT);
      if (share.isCertain()) {
        work += amount;
      } else {
        byLesson
            .computeIfAbsent(share.lesson(), key -> new ArrayList<>())
            .add(
                new OpenSlot(
                    share.lesson(),
                    share.slot(),
                    amount,
                    members.choice(share.lesson(), share.slot())));
      }
    }
    slots = new OpenSlot[members.size()][];
    taken = new long[members.size()];
    most = new long[members.size()];
    for (int member = 0; member < slots.length; member++) {
      slots[member] =
          members.lessonsOf(member).stream()
              .flatMap(lesson -> byLesson.getOrDefault(lesson, List.of()).stream())
              .toArray(OpenSlot[]::new);
      most[member] =
          members.isHard()
              ? Arrays.stream(slots[member]).mapToLong(OpenSlot::work).max().orElse(0)
              : 0;
      toCome += most[member];
    }
    // In a ranked school, a hard bound that nothing can meet must not keep every lesson out.
    boolean lenient = members.isHard() && members.school().isRanked();
    min = lenient ? Math.min(rule.min() * UNIT, work + toCome) : rule.min() * UNIT;
    max = lenient ? Math.max(rule.max() * UNIT, work) : rule.max() * UNIT;
  }

  @Override
  public void update(int member, int start, int sign) {
    if (sign > 0) {
      taken[member] = 0;
      for (OpenSlot slot : slots[member]) {
        taken[member] += slot.holder.getAsInt() == resource ? slot.work : 0;
      }
    }
    work += sign * taken[member];
    toCome -= sign * most[member];
  }

  @Override
  public long value() {
    return valueAt(work);
  }

  private long valueAt(long sum) {
    long below = min - sum - toCome - SLACK;
    long off = below > 0 ? below : sum - max - SLACK;
    return off <= 0 ? 0 : (off - 1) / UNIT + 1;
  }

  @Override
  public boolean mindsChoices(int member) {
    return true;
  }

  @Override
  public boolean minds(int member, int lesson, int slot, int choice) {
    return slot != ROOM && choice == resource;
  }

  @Override
  public long riseFor(int member, int lesson, int slot, int choice, int start) {
    for (OpenSlot own : slots[member]) {
      if (own.lesson == lesson && own.slot == slot) {
        return Math.max(0, valueAt(work + own.work) - value());
      }
    }
    return 0;
  }

  @Override
  public boolean mayBeToBlame(int member) {
    return (taken[member] > 0) == (work > max + SLACK);
  }

  @Override
  public int groupOf(int member, int day) {
    return member;
  }
}
