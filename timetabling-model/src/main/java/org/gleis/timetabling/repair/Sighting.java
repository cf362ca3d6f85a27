package org.gleis.timetabling.repair;

import java.util.Arrays;
import org.gleis.timetabling.school.Course;

/** Where one watcher has seen the lessons of one course, and with what staff. */
final class Sighting {
  final Joiner joiner;
  final int[] at;
  final long[] staff;
  final Layout layout;

  /** A hash of the starts and the staff, in which the lessons are interchangeable. */
  long key;

  private final RoomNeed[][] open;
  private final int[] seats;
  private boolean stale = true;

  Sighting(Course course, Joiner joiner, RoomNeeds needs, int[] seats) {
    this.joiner = joiner;
    this.seats = seats;
    int count = course.lessons().size();
    at = new int[count];
    Arrays.fill(at, Units.NONE);
    staff = new long[count];
    layout = new Layout(count);
    open = new RoomNeed[count][];
    for (int position = 0; position < count; position++) {
      open[position] =
          needs.ofSlots(course.lessons().get(position)).stream()
              .filter(need -> !need.isFixed())
              .toArray(RoomNeed[]::new);
    }
  }

  /** Notes a lesson's start, or {@link Units#NONE}, and reads its staff from the seats. */
  void see(int position, int start) {
    stale = true;
    if (start < 0) {
      key -= Dice.scramble(staff[position] + at[position] + 1);
    } else {
      long hash = (long) (joiner.lengths[position] - 1) << 32;
      for (RoomNeed need : open[position]) {
        hash = Dice.scramble(hash + seats[need.seat] + 1);
      }
      staff[position] = hash;
      key += Dice.scramble(hash + start + 1);
    }
    at[position] = start;
  }

  /**
   * Brings the layout up to date. The joiner's figures are those of this sighting if it was not.
   */
  void refresh() {
    if (stale) {
      stale = false;
      joiner.join(at, staff, layout);
    }
  }
}
