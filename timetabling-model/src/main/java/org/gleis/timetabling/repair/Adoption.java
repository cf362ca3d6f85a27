package org.gleis.timetabling.repair;

import java.util.List;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Loads a timetable from elsewhere into a state. */
final class Adoption {
  private Adoption() {}

  /** Empties the state, and places each unit where the timetable has it, if it fits there. */
  static void adopt(Timetable timetable, State state, Inserter inserter) {
    Problem problem = state.problem;
    new Snapshot(problem).restore(state);
    // Units that keep their rooms go first, so that no other takes those rooms.
    for (boolean keepRooms : new boolean[] {true, false}) {
      for (int unit = 0; unit < problem.units.count; unit++) {
        int start = startOf(problem.units.lessonsOf[unit], timetable);
        if (state.start[unit] < 0 && problem.starts.allows(unit, start)) {
          if (!keepRooms) {
            inserter.placeIfFree(unit, start);
          } else if (seat(unit, start, timetable, state)) {
            inserter.placeSeatedIfFree(unit, start);
          }
        }
      }
    }
    state.settle();
  }

  private static int startOf(int[] lessons, Timetable timetable) {
    for (int lesson : lessons) {
      if (timetable.of(lesson).isPlaced()) {
        return timetable.startOf(lesson);
      }
    }
    return Units.NONE;
  }

  /** Writes the timetable's rooms to the seats, and says whether they are all allowed and free. */
  private static boolean seat(int unit, int start, Timetable timetable, State state) {
    IndexSet taken =
        new IndexSet(
            state.problem.needs.of[unit].length == 0 ? 0 : state.problem.units.rooms.size());
    for (RoomNeed need : state.problem.needs.of[unit]) {
      Placement placement = timetable.of(need.lesson);
      int room =
          need.slot == RoomNeed.NO_SLOT
              ? placement.room()
              : placement.holder(state.problem.units.courseOf(need.lesson), need.slot);
      int option = need.optionFor(room);
      if (option < 0) {
        return false;
      }
      state.seats[need.seat] = option;
      List<Integer> real = placement.parts().isEmpty() ? List.of(room) : placement.parts();
      if (room >= 0
          && !(state.isFree(room, need, start) && match(need, 0, real, taken, start, state))) {
        return false;
      }
    }
    return true;
  }

  private static boolean match(
      RoomNeed need, int part, List<Integer> real, IndexSet taken, int start, State state) {
    int[][] parts = need.parts[state.seats[need.seat]];
    if (part == parts.length) {
      return true;
    }
    for (int room : parts[part]) {
      if (real.contains(room) && state.isFree(room, need, start) && taken.add(room)) {
        state.seats[need.seat + 1 + part] = room;
        if (match(need, part + 1, real, taken, start, state)) {
          return true;
        }
        taken.remove(room);
      }
    }
    return false;
  }
}
