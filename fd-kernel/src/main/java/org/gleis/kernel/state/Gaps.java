package org.gleis.kernel.state;

import java.util.Arrays;

/** The holes of one wide variable, as ascending disjoint ranges. Neighbours may touch. */
final class Gaps {
  private int[] from = new int[4];
  private int[] to = new int[4];
  private int count;

  /** The first range that ends at or after {@code value}, or {@code count}. */
  private int search(int value) {
    int at = Arrays.binarySearch(to, 0, count, value);
    return at >= 0 ? at : -at - 1;
  }

  void add(int min, int max) {
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
    }
    int at = search(min);
    System.arraycopy(from, at, from, at + 1, count - at);
    System.arraycopy(to, at, to, at + 1, count - at);
    from[at] = min;
    to[at] = max;
    count++;
  }

  void delete(int min) {
    int at = search(min);
    count--;
    System.arraycopy(from, at + 1, from, at, count - at);
    System.arraycopy(to, at + 1, to, at, count - at);
  }

  boolean isHole(int value) {
    int at = search(value);
    return at < count && from[at] <= value;
  }

  int presentFrom(int start) {
    int value = start;
    for (int at = search(value); at < count && from[at] <= value; at++) {
      value = to[at] + 1;
    }
    return value;
  }

  int presentUpTo(int start) {
    int value = start;
    for (int at = search(value);
        at >= 0 && at < count && from[at] <= value && value <= to[at];
        at--) {
      value = from[at] - 1;
    }
    return value;
  }

  int runEnd(int value, int limit) {
    int at = search(value);
    return at < count ? Math.min(limit, Math.max(value, from[at]) - 1) : limit;
  }

  long holesIn(int min, int max) {
    long holes = 0;
    for (int at = search(min); at < count && from[at] <= max; at++) {
      holes += (long) Math.min(max, to[at]) - Math.max(min, from[at]) + 1;
    }
    return holes;
  }

  long holeBits(int start) {
    long bits = 0;
    for (int at = search(start); at < count && from[at] < start + 64L; at++) {
      long low = Math.max(0, (long) from[at] - start);
      long high = Math.min(63, (long) to[at] - start);
      bits |= (-1L << low) & (-1L >>> (63 - high));
    }
    return bits;
  }
}
