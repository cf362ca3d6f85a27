package org.gleis.timetabling.search.local.support;

/** A set of small numbers that adds, removes, clears and samples in constant time. */
public final class IndexSet {
  private final int[] items;
  private final int[] position;
  private int size;

  public IndexSet(int bound) {
    items = new int[bound];
    position = new int[bound];
  }

  public boolean contains(int item) {
    int at = position[item];
    return at < size && items[at] == item;
  }

  public boolean add(int item) {
    if (contains(item)) {
      return false;
    }
    position[item] = size;
    items[size++] = item;
    return true;
  }

  /** Removes an item, and puts the last one in its place. */
  public void remove(int item) {
    if (contains(item)) {
      int last = items[--size];
      items[position[item]] = last;
      position[last] = position[item];
    }
  }

  public void copyFrom(IndexSet other) {
    clear();
    for (int i = 0; i < other.size; i++) {
      add(other.items[i]);
    }
  }

  public int get(int index) {
    return items[index];
  }

  public int any(RandomSource random) {
    return items[random.below(size)];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }
}
