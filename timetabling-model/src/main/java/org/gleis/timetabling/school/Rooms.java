package org.gleis.timetabling.school;

import java.util.List;

/**
 * Lessons take one of some rooms. Each that has another room, or none, is a deviation.
 *
 * @param lessons the lessons bound
 * @param rooms the rooms wanted
 * @param parts if not empty, exactly the real rooms to take for the one virtual room wanted
 */
public record Rooms(List<Integer> lessons, List<Integer> rooms, List<Integer> parts)
    implements Condition {
  public Rooms {
    lessons = List.copyOf(lessons);
    rooms = List.copyOf(rooms);
    parts = List.copyOf(parts);
  }

  /** The form that leaves the parts of a virtual room open. */
  public Rooms(List<Integer> lessons, List<Integer> rooms) {
    this(lessons, rooms, List.of());
  }
}
