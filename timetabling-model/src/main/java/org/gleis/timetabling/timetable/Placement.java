package org.gleis.timetabling.timetable;

import java.util.List;
import org.gleis.timetabling.school.Room;

/**
 * When and where one lesson takes place.
 *
 * @param start its first period, or -1 if it is not placed
 * @param room its room, or {@link Room#NONE}
 * @param parts the real rooms taken for a virtual room, in any order
 */
public record Placement(int start, int room, List<Integer> parts) {
  /** The placement of a lesson that has none. */
  public static final Placement UNPLACED = new Placement(-1, Room.NONE);

  public Placement {
    parts = List.copyOf(parts);
  }

  /** A placement in a real room, or in none. */
  public Placement(int start, int room) {
    this(start, room, List.of());
  }

  public boolean isPlaced() {
    return start >= 0;
  }

  /** Whether the lesson is in {@code other}, directly or as a part of its virtual room. */
  public boolean uses(int other) {
    return room == other || parts.contains(other);
  }
}
