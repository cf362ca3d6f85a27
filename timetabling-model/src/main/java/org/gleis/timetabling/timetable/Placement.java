package org.gleis.timetabling.timetable;

import java.util.List;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.spi.Course;

/**
 * When and where one lesson takes place.
 *
 * @param start its first period, or -1 if it is not placed
 * @param room its room, or {@link Room#NONE}
 * @param parts the real rooms taken for a virtual room, in any order
 * @param staff by number, the holders of its course's open slots; any beyond the list are vacant
 * @param continues whether it belongs to the meeting of the lesson before it in its course. It then
 *     has the same room and staff, and starts at the next period that is no break, or is unplaced
 *     as well.
 */
public record Placement(
    int start, int room, List<Integer> parts, List<Integer> staff, boolean continues) {
  /** The placement of a lesson that has none. */
  public static final Placement UNPLACED = new Placement(-1, Room.NONE);

  public Placement {
    parts = List.copyOf(parts);
    staff = List.copyOf(staff);
  }

  /** The placement of a lesson that belongs to no course. */
  public Placement(int start, int room, List<Integer> parts) {
    this(start, room, parts, List.of(), false);
  }

  /** A placement in a real room, or in none. */
  public Placement(int start, int room) {
    this(start, room, List.of());
  }

  /** The placement of a course's lesson, whose rooms are among its staff. */
  public static Placement staffed(int start, List<Integer> staff, boolean continues) {
    return new Placement(start, Room.NONE, List.of(), staff, continues);
  }

  public boolean isPlaced() {
    return start >= 0;
  }

  /** Whether the lesson is in {@code other}, directly or as a part of its virtual room. */
  public boolean uses(int other) {
    return room == other || parts.contains(other);
  }

  /** Who holds a slot of the lesson's course, or {@link Course.Slot#VACANT}. */
  public int holder(Course course, int slot) {
    Course.Slot given = course.slots().get(slot);
    return given.isOpen() && slot < staff.size() ? staff.get(slot) : given.resource();
  }
}
