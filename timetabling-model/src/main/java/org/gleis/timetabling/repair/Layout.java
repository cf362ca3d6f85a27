package org.gleis.timetabling.repair;

/** The meetings of one course, as far as its lessons are placed. */
final class Layout {
  final int[] start;
  final int[] length;
  int count;

  /** The number of lessons that are not placed. */
  int missing;

  Layout(int lessons) {
    start = new int[lessons];
    length = new int[lessons];
  }
}
