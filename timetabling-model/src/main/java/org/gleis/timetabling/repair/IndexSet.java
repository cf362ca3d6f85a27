package org.gleis.timetabling.repair;

/** A set of small numbers that adds, removes, clears and samples in constant time. */
final class IndexSet {
  private final int[] items;
  private final int[] position;
  private int size;

  IndexSet(int bound) {
    items = new int[bound];
    position = new int[bound];
  }

  boolean contains(int item) {
    int at = position[item];
    return at < size && items[at] == item;
  }

  boolean add(int item) {
    if (contains(item)) {
      return false;
    }
    position[item] = size;
    items[size++] = item;
    return true;
  }

  /** Removes an item, and puts the last one in its place. */
  void remove(int item) {
    if (contains(item)) {
      int last = items[--size];
      items[position[item]] = last;
      position[last] = position[item];
    }
  }

  int get(int index) {
    return items[index];
  }

  int any(Dice dice) {
    return items[dice.below(size)];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }
}
