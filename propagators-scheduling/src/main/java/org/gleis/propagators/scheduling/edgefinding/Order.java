package org.gleis.propagators.scheduling.edgefinding;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tasks in ascending order of a key. The order is kept between runs, when it changes little. */
final class Order {
  private static final int INDEX_BITS = 28;

  private final long[] keys;
  private final int[] tasks;
  private final long[] packed;

  /** The keys have to lie within ±2^34, as sums of a start and a length do. */
  Order(long[] keys) {
    this.keys = keys;
    tasks = IntStream.range(0, keys.length).toArray();
    packed = new long[keys.length];
  }

  /** Sorts by insertion, and starts afresh if that would take more than linear time. */
  int[] sorted() {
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
        return sortedAfresh();
      }
    }
    return tasks;
  }

  private int[] sortedAfresh() {
    for (int task = 0; task < tasks.length; task++) {
      packed[task] = keys[task] << INDEX_BITS | task;
    }
    Arrays.sort(packed);
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = (int) (packed[i] & ((1 << INDEX_BITS) - 1));
    }
    return tasks;
  }
}
