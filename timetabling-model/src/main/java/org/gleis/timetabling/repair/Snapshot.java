package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/** A copy of a state's starts and rooms. */
final class Snapshot {
  private final Problem problem;
  private final int[] start;
  private final int[] seats;

  Snapshot(Problem problem) {
    this.problem = problem;
    start = new int[problem.units.count];
    Arrays.fill(start, Units.NONE);
    seats = new int[problem.needs.seatCount()];
  }

  void take(State state) {
    System.arraycopy(state.start, 0, start, 0, start.length);
    System.arraycopy(state.seats, 0, seats, 0, seats.length);
  }

  void restore(State state) {
    for (int unit = 0; unit < start.length; unit++) {
      if (state.start[unit] >= 0) {
        state.remove(unit);
      }
    }
    System.arraycopy(seats, 0, state.seats, 0, seats.length);
    for (int unit = 0; unit < start.length; unit++) {
      if (start[unit] >= 0) {
        state.place(unit, start[unit]);
      }
    }
    state.settle();
  }

  Timetable toTimetable() {
    if (problem.units.school.hasCourses()) {
      return Arrangement.of(problem, start, seats);
    }
    List<Placement> placements = new ArrayList<>();
    for (int lesson = 0; lesson < problem.units.unitOf.length; lesson++) {
      int at = start[problem.units.unitOf[lesson]];
      placements.add(at < 0 ? Placement.UNPLACED : placement(at, problem.needs.ofLesson(lesson)));
    }
    return new Timetable(placements);
  }

  private Placement placement(int at, @Nullable RoomNeed need) {
    int room = need == null ? Room.NONE : need.rooms[seats[need.seat]];
    if (need == null || room == Room.NONE || !problem.units.rooms.get(room).isVirtual()) {
      return new Placement(at, room);
    }
    int parts = need.parts[seats[need.seat]].length;
    return new Placement(
        at, room, Arrays.stream(seats, need.seat + 1, need.seat + 1 + parts).boxed().toList());
  }
}
