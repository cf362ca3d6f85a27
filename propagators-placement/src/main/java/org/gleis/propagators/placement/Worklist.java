package org.gleis.propagators.placement;

/** A set of rectangles that wait to be revised. */
final class Worklist {
  private final int[] waiting;
  private final boolean[] waits;
  private int count;

  Worklist(int size) {
    waiting = new int[size];
    waits = new boolean[size];
  }

  boolean contains(int rectangle) {
    return waits[rectangle];
  }

  void add(int rectangle) {
    if (!waits[rectangle]) {
      waits[rectangle] = true;
      waiting[count++] = rectangle;
    }
  }

  /** Takes a rectangle, or gives -1 if none waits. */
  int poll() {
    if (count == 0) {
      return -1;
    }
    waits[waiting[--count]] = false;
    return waiting[count];
  }

  /** Drops what a failed run left behind. */
  void clear() {
    while (count > 0) {
      waits[waiting[--count]] = false;
    }
  }
}
