package org.gleis.timetabling.school;

import java.util.List;

/**
 * Lessons stay out of a room at some periods. Each such period that one of them spends in it, also
 * as a part of a virtual room, is a deviation.
 *
 * @param lessons the lessons bound
 * @param room the room to avoid
 * @param closed when to avoid it
 */
public record RoomTimes(List<Integer> lessons, int room, Periods closed) implements Condition {
  public RoomTimes {
    lessons = List.copyOf(lessons);
  }
}
