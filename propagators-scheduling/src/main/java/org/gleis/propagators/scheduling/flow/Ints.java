package org.gleis.propagators.scheduling.flow;

import java.util.Arrays;

/** A list of {@code int} that stops allocating once it has reached its largest size. */
final class Ints {
  private int[] items = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int removeLast() {
    return items[--size];
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Makes it {@code count} copies of {@code item}. */
  void reset(int count, int item) {
    if (count > items.length) {
      items = new int[2 * count];
    }
    Arrays.fill(items, 0, count, item);
    size = count;
  }

  void sortFrom(int from) {
    Arrays.sort(items, from, size);
  }

  /** Whether the sorted part from {@code from} to just before {@code to} holds {@code item}. */
  boolean holds(int from, int to, int item) {
    return Arrays.binarySearch(items, from, to, item) >= 0;
  }
}
