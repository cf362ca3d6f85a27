package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Condition;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.RoomTimes;
import org.gleis.timetabling.school.Rooms;
import org.gleis.timetabling.school.Rule;

/**
 * The rooms open to one lesson. Its choice is kept in an array of seats: at {@link #seat} the
 * number of the option, and after it the real room for each of that option's parts.
 */
final class RoomNeed {
  static final int NO_SLOT = -1;

  final int lesson;

  /** The slot of its course that it stands for, or {@link #NO_SLOT} for the lesson's room. */
  final int slot;

  final boolean required;
  final int length;

  /** The room of each option; the last is {@link Room#NONE} if the lesson can do without. */
  final int[] rooms;

  /** The real rooms for each part of each option. A real room is its own single part. */
  final int[][][] parts;

  /** What each option costs at any time. */
  final long[] cost;

  long leastCost;

  final int seat;
  final int width;

  // Rules that depend on more than the option.
  private Rule[] timed = new Rule[0];

  RoomNeed(Units units, int lesson, int slot, Choices choices, int seat, int[][][] partsByRoom) {
    this.lesson = lesson;
    this.slot = slot;
    this.seat = seat;
    required = choices.needsRoom();
    length = units.lessonLength[lesson];
    int given = choices.rooms().size();
    rooms = new int[given + (choices.needsRoom() ? 0 : 1)];
    parts = new int[rooms.length][][];
    cost = new long[rooms.length];
    int widest = 0;
    for (int option = 0; option < rooms.length; option++) {
      int room = option < given ? choices.rooms().get(option) : Room.NONE;
      rooms[option] = room;
      parts[option] = room == Room.NONE ? new int[0][] : partsByRoom[room];
      if (room != Room.NONE && !choices.parts().isEmpty()) {
        parts[option] = pinned(units.rooms.get(room), choices.parts());
      }
      widest = Math.max(widest, parts[option].length);
    }
    width = 1 + widest;
  }

  /** The parts of each room, those with the fewest real rooms first. */
  static int[][][] partsByRoom(List<Room> rooms) {
    int[][][] parts = new int[rooms.size()][][];
    for (int room = 0; room < parts.length; room++) {
      parts[room] =
          rooms.get(room).isVirtual() ? sorted(rooms.get(room).parts()) : new int[][] {{room}};
    }
    return parts;
  }

  private static int[][] pinned(Room room, List<Integer> pinned) {
    List<List<Integer>> parts = new ArrayList<>();
    for (List<Integer> part : room.parts()) {
      parts.add(part.stream().filter(pinned::contains).toList());
    }
    return parts.size() == pinned.size() ? sorted(parts) : new int[][] {{}};
  }

  private static int[][] sorted(List<List<Integer>> parts) {
    return parts.stream()
        .sorted(Comparator.comparingInt(List::size))
        .map(Units::toArray)
        .toArray(int[][]::new);
  }

  void add(Rule rule) {
    if (rule.condition() instanceof Rooms wish && wish.parts().isEmpty()) {
      charge(room -> wish.rooms().contains(room) ? 0 : Units.costOf(rule));
    } else if (!(rule.condition() instanceof RoomTimes times) || mayUse(times.room())) {
      timed = Arrays.copyOf(timed, timed.length + 1);
      timed[timed.length - 1] = rule;
    }
  }

  /** Adds to the cost of each option. */
  void charge(IntToLongFunction costOfRoom) {
    for (int option = 0; option < rooms.length; option++) {
      cost[option] += costOfRoom.applyAsLong(rooms[option]);
      leastCost = option == 0 ? cost[0] : Math.min(leastCost, cost[option]);
    }
  }

  private boolean mayUse(int room) {
    for (int option = 0; option < rooms.length; option++) {
      if (rooms[option] == room
          || Arrays.stream(parts[option])
              .flatMapToInt(Arrays::stream)
              .anyMatch(real -> real == room)) {
        return true;
      }
    }
    return false;
  }

  /** Whether there is no choice: one option, with one real room. */
  boolean isFixed() {
    return rooms.length == 1 && parts[0].length == 1 && parts[0][0].length == 1;
  }

  /** The option that gives this room, or -1. */
  int optionFor(int room) {
    int option = rooms.length - 1;
    while (option >= 0 && rooms[option] != room) {
      option--;
    }
    return option;
  }

  boolean hasTimedRules() {
    return timed.length > 0;
  }

  /** Whether a hard rule keeps the lesson out of a room, real or virtual, at this start. */
  boolean isBarred(int room, int start) {
    for (Rule rule : timed) {
      if (rule.isHard()
          && rule.condition() instanceof RoomTimes times
          && times.room() == room
          && times.closed().countIn(start, length) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The soft cost of the choice in {@code seats}. */
  long cost(int[] seats, int start) {
    long total = cost[seats[seat]];
    for (Rule rule : timed) {
      if (!rule.isHard()) {
        int deviation = deviation(rule.condition(), seats, start);
        total += Units.costOf(rule) * (rule.once() ? Math.min(1, deviation) : deviation);
      }
    }
    return total;
  }

  /** The lesson's deviation from a condition of the family {@link Rooms} or {@link RoomTimes}. */
  int deviation(Condition condition, int[] seats, int start) {
    if (condition instanceof RoomTimes times) {
      return uses(times.room(), seats) ? times.closed().countIn(start, length) : 0;
    }
    Rooms wish = (Rooms) condition;
    int option = seats[seat];
    boolean met = false;
    for (int i = 0; i < wish.rooms().size(); i++) {
      met |= wish.rooms().get(i) == rooms[option];
    }
    for (int i = 0; i < wish.parts().size(); i++) {
      int part = wish.parts().get(i);
      met &=
          part != rooms[option] && uses(part, seats) && wish.parts().size() == parts[option].length;
    }
    return met ? 0 : 1;
  }

  private boolean uses(int room, int[] seats) {
    int option = seats[seat];
    boolean used = rooms[option] == room;
    for (int part = 0; part < parts[option].length; part++) {
      used |= seats[seat + 1 + part] == room;
    }
    return used;
  }
}
