package org.gleis.kernel.state;

import java.util.Arrays;

/** A growing stack of {@code int}. */
public final class IntStack {
  private int[] items = new int[16];
  private int size;

  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  public void sortAndDropRepeats() {
    sort();
    int kept = Math.min(1, size);
    for (int i = 1; i < size; i++) {
      if (items[i] != items[kept - 1]) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
