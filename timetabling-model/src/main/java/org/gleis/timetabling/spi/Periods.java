package org.gleis.timetabling.spi;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** An immutable set of periods, numbered as by {@link Week#period}. */
@Stability(Stability.Level.STABLE)
public final class Periods {
  /** The empty set. */
  public static final Periods NONE = new Periods(new BitSet());

  private final BitSet bits;

  private Periods(BitSet bits) {
    this.bits = bits;
  }

  /** The given periods. */
  public static Periods of(int... periods) {
    BitSet bits = new BitSet();
    for (int period : periods) {
      bits.set(period);
    }
    return new Periods(bits);
  }

  /** The given periods. */
  public static Periods of(IntStream periods) {
    return of(periods.toArray());
  }

  /** The periods from {@code from} up to, but without, {@code to}. */
  public static Periods range(int from, int to) {
    BitSet bits = new BitSet();
    bits.set(from, Math.max(from, to));
    return new Periods(bits);
  }

  /** Whether a period is in the set. */
  public boolean contains(int period) {
    return bits.get(period);
  }

  /** How many of the {@code length} periods from {@code start} on are in the set. */
  public int countIn(int start, int length) {
    int count = 0;
    for (int period = start; period < start + length; period++) {
      count += bits.get(period) ? 1 : 0;
    }
    return count;
  }

  /** The number of periods. */
  public int size() {
    return bits.cardinality();
  }

  /** Whether there is no period. */
  public boolean isEmpty() {
    return bits.isEmpty();
  }

  /** The earliest period, or -1 if there is none. */
  public int first() {
    return bits.nextSetBit(0);
  }

  /** The earliest period from {@code from} on, or -1 if there is none. */
  public int next(int from) {
    return bits.nextSetBit(from);
  }

  /** The latest period, or -1 if there is none. */
  public int last() {
    return bits.length() - 1;
  }

  /** The periods in ascending order. */
  public IntStream stream() {
    return bits.stream();
  }

  /** The periods of either set. */
  public Periods union(Periods other) {
    BitSet result = (BitSet) bits.clone();
    result.or(other.bits);
    return new Periods(result);
  }

  /** The periods of both sets. */
  public Periods intersection(Periods other) {
    BitSet result = (BitSet) bits.clone();
    result.and(other.bits);
    return new Periods(result);
  }

  /** The periods that the other set lacks. */
  public Periods without(Periods other) {
    BitSet result = (BitSet) bits.clone();
    result.andNot(other.bits);
    return new Periods(result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Periods periods && bits.equals(periods.bits);
  }

  @Override
  public int hashCode() {
    return bits.hashCode();
  }

  @Override
  public String toString() {
    return bits.toString();
  }
}
