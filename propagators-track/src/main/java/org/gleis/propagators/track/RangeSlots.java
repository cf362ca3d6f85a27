package org.gleis.propagators.track;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;

/** Any slots, as ranges. They are sorted and merged when the set is first read after a change. */
final class RangeSlots implements Slots {
  // The first slots of the ranges, and the slots just after them. A union needs no pairing, so the
  // two are sorted separately.
  private long[] firsts = new long[8];
  private long[] ends = new long[8];
  private int count;
  private boolean merged = true;

  @Override
  public void clear() {
    count = 0;
  }

  @Override
  public void add(long from, long to) {
    if (from > to) {
      return;
    }
    if (count == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    firsts[count] = from;
    ends[count++] = to + 1;
    merged = false;
  }

  @Override
  public void addSupply(DomainView domains, IntVar start, int length) {
    for (int from = domains.min(start); length > 0 && from != Integer.MAX_VALUE; ) {
      int to = domains.runEnd(start, from);
      add(from, (long) to + length - 1);
      from = domains.next(start, to);
    }
  }

  private void merge() {
    if (merged) {
      return;
    }
    Arrays.sort(firsts, 0, count);
    Arrays.sort(ends, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept == 0 || firsts[i] > ends[kept - 1]) {
        firsts[kept++] = firsts[i];
      }
      ends[kept - 1] = ends[i];
    }
    count = kept;
    merged = true;
  }

  @Override
  public void intersect(Slots[] sets) {
    clear();
    for (long from = sets[0].nextIn(-NEVER); from < NEVER; ) {
      long end = NEVER;
      long common = from;
      for (Slots set : sets) {
        end = Math.min(end, set.nextOut(from));
        common = Math.max(common, set.nextIn(from));
      }
      add(from, end - 1);
      from = Math.max(common, end);
    }
  }

  @Override
  public long size() {
    merge();
    long size = 0;
    for (int i = 0; i < count; i++) {
      size += ends[i] - firsts[i];
    }
    return size;
  }

  @Override
  public long nextIn(long slot) {
    int range = firstEndingAfter(slot);
    return range == count ? NEVER : Math.max(slot, firsts[range]);
  }

  @Override
  public long nextOut(long slot) {
    int range = firstEndingAfter(slot);
    return range < count && firsts[range] <= slot ? ends[range] : slot;
  }

  private int firstEndingAfter(long slot) {
    merge();
    int at = Arrays.binarySearch(ends, 0, count, slot);
    return at >= 0 ? at + 1 : -at - 1;
  }
}
