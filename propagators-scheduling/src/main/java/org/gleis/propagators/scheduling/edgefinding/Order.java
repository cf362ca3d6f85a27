package org.gleis.propagators.scheduling.edgefinding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tasks in ascending order of a key. The order is kept between runs, when it changes little. */
final class Order {
  private static final int INDEX_BITS = 28;

  private final long[] keys;
  private final int[] tasks;
  private final long[] packed;
  private final @Nullable Order opposite;
  private boolean current;

  /**
   * Orders tasks by {@code keys}, which lie within ±2^34, as sums of a start and a length do.
   *
   * @param opposite the order by the negated keys, if there is one to copy from
   */
  Order(long[] keys, @Nullable Order opposite) {
    this.opposite = opposite;
    this.keys = keys;
    tasks = IntStream.range(0, keys.length).toArray();
    packed = new long[keys.length];
  }

  /** Notes that the keys have changed. */
  void invalidate() {
    current = false;
  }

  int[] sorted() {
    if (!current) {
      current = true;
      if (opposite == null) {
        sort();
      } else {
        int[] reversed = opposite.sorted();
        for (int i = 0; i < tasks.length; i++) {
          tasks[i] = reversed[tasks.length - 1 - i];
        }
      }
    }
    return tasks;
  }

  /** Sorts by insertion, and starts afresh if that would take more than linear time. */
  private void sort() {
    int movesLeft = 8 * tasks.length;
    for (int i = 1; i < tasks.length; i++) {
      int task = tasks[i];
      long key = keys[task];
      int at = i;
      for (; at > 0 && keys[tasks[at - 1]] > key; at--) {
        tasks[at] = tasks[at - 1];
      }
      tasks[at] = task;
      movesLeft -= i - at;
      if (movesLeft < 0) {
        sortAfresh();
        return;
      }
    }
  }

  private void sortAfresh() {
    for (int task = 0; task < tasks.length; task++) {
      packed[task] = keys[task] << INDEX_BITS | task;
    }
    Arrays.sort(packed);
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = (int) (packed[i] & ((1 << INDEX_BITS) - 1));
    }
  }
}
