package org.gleis.timetabling.school;

import java.util.List;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/**
 * A room, which holds one lesson at a time. A virtual room stands for several: a lesson in it also
 * takes a different real room from each of its parts, and only those can clash.
 *
 * @param name unique among rooms
 * @param capacity the most pupils it holds, or {@link #UNLIMITED}
 * @param building its building's name, or empty
 * @param equipment what it offers
 * @param unavailable the periods in which it cannot be used
 * @param parts for a virtual room, the real rooms to choose from for each part
 */
public record Room(
    String name,
    int capacity,
    String building,
    List<String> equipment,
    Periods unavailable,
    List<List<Integer>> parts) {
  /** The capacity of a room that holds any lesson. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The index that stands for no room. */
  public static final int NONE = SchoolView.NO_ROOM;

  public Room {
    equipment = List.copyOf(equipment);
    parts = parts.stream().map(List::copyOf).toList();
  }

  /** Whether one of some rooms is neither virtual nor a part of a virtual one. */
  public static boolean standsAlone(int room, List<Room> rooms) {
    return !rooms.get(room).isVirtual()
        && rooms.stream().flatMap(it -> it.parts.stream()).noneMatch(part -> part.contains(room));
  }

  public boolean isVirtual() {
    return !parts.isEmpty();
  }
}
