package org.gleis.timetabling.search.local.watch;

/** The meetings of one course, as far as its lessons are placed. */
final class MeetingList {
  final int[] start;
  final int[] length;
  int count;

  /** The number of lessons that are not placed. */
  int missing;

  MeetingList(int lessons) {
    start = new int[lessons];
    length = new int[lessons];
  }
}
