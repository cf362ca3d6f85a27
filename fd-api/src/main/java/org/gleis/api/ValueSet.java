package org.gleis.api;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers, stored as ranges so that its span costs nothing. */
@Stability(Stability.Level.STABLE)
public final class ValueSet {
  /** The largest value of any variable. One step past it still fits an {@code int}. */
  public static final int MAX_VALUE = Integer.MAX_VALUE - 1;

  /** The smallest value of any variable. */
  public static final int MIN_VALUE = -MAX_VALUE;

  private static final ValueSet EMPTY = new ValueSet(new int[0]);

  // Ascending pairs of inclusive ends; neighbouring ranges never touch.
  private final int[] ends;

  private ValueSet(int[] ends) {
    this.ends = ends;
  }

  /** The values from {@code min} to {@code max}, both included; empty if {@code min > max}. */
  public static ValueSet range(int min, int max) {
    return min > max ? EMPTY : new ValueSet(new int[] {supported(min), supported(max)});
  }

  /** The given values, in any order and with repeats. */
  public static ValueSet of(int... values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] ends = new int[2 * sorted.length];
    int used = 0;
    for (int value : sorted) {
      used = append(ends, used, supported(value), value);
    }
    return new ValueSet(Arrays.copyOf(ends, used));
  }

  /** The union of ranges, each given as its two inclusive ends, in ascending order of the first. */
  public static ValueSet ofRanges(int... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("the last range has no upper end");
    }
    int[] merged = new int[ends.length];
    int used = 0;
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] > ends[i + 1] || (i > 0 && ends[i] < ends[i - 2])) {
        throw new IllegalArgumentException(
            "the range " + ends[i] + ".." + ends[i + 1] + " is empty or out of order");
      }
      used = append(merged, used, supported(ends[i]), supported(ends[i + 1]));
    }
    return new ValueSet(Arrays.copyOf(merged, used));
  }

  /** The values in this set or in {@code other}. */
  public ValueSet union(ValueSet other) {
    int[] merged = new int[ends.length + other.ends.length];
    int used = 0;
    for (int i = 0, j = 0; i < ends.length || j < other.ends.length; ) {
      if (j == other.ends.length || (i < ends.length && ends[i] <= other.ends[j])) {
        used = append(merged, used, ends[i], ends[i + 1]);
        i += 2;
      } else {
        used = append(merged, used, other.ends[j], other.ends[j + 1]);
        j += 2;
      }
    }
    return new ValueSet(Arrays.copyOf(merged, used));
  }

  /** The values from {@link #MIN_VALUE} to {@link #MAX_VALUE} that are not in this set. */
  public ValueSet complement() {
    int[] gaps = new int[ends.length + 2];
    int used = 0;
    int from = MIN_VALUE;
    for (int i = 0; i < ends.length; i += 2) {
      if (from < ends[i]) {
        used = append(gaps, used, from, ends[i] - 1);
      }
      from = ends[i + 1] + 1;
    }
    if (from <= MAX_VALUE) {
      used = append(gaps, used, from, MAX_VALUE);
    }
    return new ValueSet(Arrays.copyOf(gaps, used));
  }

  /** The values in both this set and {@code other}. */
  public ValueSet intersection(ValueSet other) {
    return complement().union(other.complement()).complement();
  }

  private static int append(int[] ends, int used, int min, int max) {
    if (used > 0 && min <= ends[used - 1] + 1) {
      ends[used - 1] = Math.max(ends[used - 1], max);
      return used;
    }
    ends[used] = min;
    ends[used + 1] = max;
    return used + 2;
  }

  private static int supported(int value) {
    if (value < MIN_VALUE || value > MAX_VALUE) {
      throw new IllegalArgumentException(
          "the value " + value + " is outside " + MIN_VALUE + ".." + MAX_VALUE);
    }
    return value;
  }

  /** Whether the set has no values. */
  public boolean isEmpty() {
    return ends.length == 0;
  }

  /** The smallest value of a set that is not empty. */
  public int min() {
    requireValues();
    return ends[0];
  }

  /** The largest value of a set that is not empty. */
  public int max() {
    requireValues();
    return ends[ends.length - 1];
  }

  private void requireValues() {
    if (isEmpty()) {
      throw new IllegalStateException("an empty set has no bounds");
    }
  }

  /** The number of values. */
  public long size() {
    long size = 0;
    for (int i = 0; i < ends.length; i += 2) {
      size += (long) ends[i + 1] - ends[i] + 1;
    }
    return size;
  }

  /** Whether {@code value} is in the set. */
  public boolean contains(long value) {
    if (value < MIN_VALUE || value > MAX_VALUE) {
      return false;
    }
    int at = Arrays.binarySearch(ends, (int) value);
    return at >= 0 || (-at - 1) % 2 == 1;
  }

  /** The number of maximal ranges of consecutive values. */
  public int rangeCount() {
    return ends.length / 2;
  }

  /** The smallest value of a range; ranges are numbered from 0 in ascending order. */
  public int rangeMin(int range) {
    return ends[2 * range];
  }

  /** The largest value of a range. */
  public int rangeMax(int range) {
    return ends[2 * range + 1];
  }

  /** The values in ascending order. */
  public IntStream stream() {
    return IntStream.range(0, rangeCount())
        .flatMap(range -> IntStream.rangeClosed(rangeMin(range), rangeMax(range)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueSet set && Arrays.equals(ends, set.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < ends.length; i += 2) {
      text.add(ends[i] == ends[i + 1] ? Integer.toString(ends[i]) : ends[i] + ".." + ends[i + 1]);
    }
    return text.toString();
  }
}
