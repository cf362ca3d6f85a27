package org.gleis.timetabling.search.local.watch;

import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.problem.ResourceSlots;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.spi.Course;

/** Where one watcher has seen the lessons of one course, and with what rooms and staff. */
final class CourseView {
  final MeetingJoiner joiner;
  final MeetingList meetings;

  private final int[] at;
  private final long[] staff;
  private final ResourceSlot[][] open;
  private final ResourceChoices choices;
  private long key;
  private boolean stale = true;

  CourseView(Course course, MeetingJoiner joiner, ResourceSlots slots, ResourceChoices choices) {
    this.joiner = joiner;
    this.choices = choices;
    int count = course.lessons().size();
    at = new int[count];
    Arrays.fill(at, BlockTable.NONE);
    staff = new long[count];
    meetings = new MeetingList(count);
    open = new ResourceSlot[count][];
    Arrays.setAll(
        open,
        position ->
            Arrays.stream(slots.ofLesson(course.lessons().get(position)))
                .filter(slot -> !slot.isFixed())
                .toArray(ResourceSlot[]::new));
  }

  /** Notes a lesson's start, or {@link BlockTable#NONE}, and reads its choices. */
  void see(int position, int start) {
    stale = true;
    if (start < 0) {
      key -= RandomSource.scramble(staff[position] + at[position] + 1);
    } else {
      long hash = (long) (joiner.lengths[position] - 1) << 32;
      for (ResourceSlot slot : open[position]) {
        hash = choices.hash(slot, hash);
      }
      staff[position] = hash;
      key += RandomSource.scramble(hash + start + 1);
    }
    at[position] = start;
  }

  int startOf(int position) {
    return at[position];
  }

  /** A hash of the starts and the choices, in which the lessons are interchangeable. */
  long key() {
    return key;
  }

  /** Chooses the meetings, and gives the joiner's score. */
  long join() {
    stale = false;
    return joiner.join(at, staff, meetings);
  }

  /** Brings the meetings up to date. */
  void refresh() {
    if (stale) {
      join();
    }
  }
}
