package org.gleis.kernel.state;

import java.util.Arrays;

/** A growing stack of {@code long}. */
public final class LongStack {
  private long[] items = new long[16];
  private int size;

  public void push(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public long pop() {
    return items[--size];
  }

  public long get(int index) {
    return items[index];
  }

  public void set(int index, long item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  public void truncate(int newSize) {
    size = newSize;
  }
}
