package org.gleis.kernel.learning;

import java.util.Arrays;

/** A binary heap of items, the most active first. */
final class ActivityHeap {
  private double[] activity = new double[0];
  // One more than an item's place in the heap, or 0 if it is not there.
  private int[] place = new int[0];
  private int[] heap = new int[0];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  int top() {
    return heap[0];
  }

  /** Raises an item's activity. An item that was never seen enters the heap. */
  void raise(int item, double amount) {
    if (item >= activity.length) {
      activity = Arrays.copyOf(activity, 2 * item + 16);
      place = Arrays.copyOf(place, activity.length);
      heap = Arrays.copyOf(heap, activity.length);
    }
    boolean unseen = activity[item] == 0;
    activity[item] += amount;
    if (place[item] > 0) {
      siftUp(item, place[item] - 1);
    } else if (unseen) {
      insert(item);
    }
  }

  /** Forgets the items that are in the heap. */
  void clear() {
    while (size > 0) {
      activity[heap[--size]] = 0;
      place[heap[size]] = 0;
    }
  }

  double activity(int item) {
    return item < activity.length ? activity[item] : 0;
  }

  void scale(double factor) {
    for (int item = 0; item < activity.length; item++) {
      activity[item] *= factor;
    }
  }

  void insert(int item) {
    if (place[item] == 0) {
      siftUp(item, size++);
    }
  }

  void removeTop() {
    place[heap[0]] = 0;
    if (--size == 0) {
      return;
    }
    int item = heap[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int larger =
          child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? child + 1 : child;
      if (activity[heap[larger]] <= activity[item]) {
        break;
      }
      put(heap[larger], at);
      at = larger;
    }
    put(item, at);
  }

  private void siftUp(int item, int from) {
    int at = from;
    while (at > 0 && activity[heap[(at - 1) >> 1]] < activity[item]) {
      put(heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    put(item, at);
  }

  private void put(int item, int at) {
    heap[at] = item;
    place[item] = at + 1;
  }
}
