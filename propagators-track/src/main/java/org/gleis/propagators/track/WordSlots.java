package org.gleis.propagators.track;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;

/** Slots that lie within 64 of a base, as the bits of one word. */
final class WordSlots implements Slots {
  private final int base;
  private long bits;

  WordSlots(int base) {
    this.base = base;
  }

  @Override
  public void clear() {
    bits = 0;
  }

  @Override
  public void add(long from, long to) {
    if (from <= to) {
      bits |= (-1L << (from - base)) & (-1L >>> (Long.SIZE - 1 - (to - base)));
    }
  }

  @Override
  public void addSupply(DomainView domains, IntVar start, int length) {
    long starts = domains.bits(start, base);
    for (int offset = 0; offset < length; offset++) {
      bits |= starts << offset;
    }
  }

  @Override
  public void intersect(Slots[] sets) {
    bits = -1;
    for (Slots set : sets) {
      bits &= ((WordSlots) set).bits;
    }
  }

  @Override
  public long size() {
    return Long.bitCount(bits);
  }

  @Override
  public long nextIn(long slot) {
    long skipped = Math.max(0, slot - base);
    long rest = skipped >= Long.SIZE ? 0 : bits >>> skipped;
    return rest == 0 ? NEVER : base + skipped + Long.numberOfTrailingZeros(rest);
  }

  @Override
  public long nextOut(long slot) {
    long skipped = slot - base;
    return skipped < 0 || skipped >= Long.SIZE
        ? slot
        : slot + Long.numberOfTrailingZeros(~(bits >>> skipped));
  }
}
