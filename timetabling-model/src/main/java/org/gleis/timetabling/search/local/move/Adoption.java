package org.gleis.timetabling.search.local.move;

import java.util.List;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.problem.TakenColumns;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Loads a timetable from elsewhere into a state. */
public final class Adoption {
  private final Timetable timetable;
  private final State state;
  private final TakenColumns taken;

  private Adoption(Timetable timetable, State state) {
    this.timetable = timetable;
    this.state = state;
    taken = new TakenColumns(state.problem.slots);
  }

  /** Empties the state, and places each block where the timetable has it, if it fits there. */
  public static void adopt(Timetable timetable, State state, Inserter inserter, double softPrice) {
    Adoption adoption = new Adoption(timetable, state);
    Problem problem = state.problem;
    new Snapshot(problem).restore(state);
    // Blocks that keep their rooms go first, so that no other takes those rooms.
    for (boolean keepRooms : new boolean[] {true, false}) {
      for (int block = 0; block < state.blockCount(); block++) {
        int start = adoption.startOf(problem.blocks.lessonsOf[block]);
        boolean isOpen = state.startOf(block) < 0 && problem.starts.allows(block, start);
        if (isOpen && !keepRooms) {
          inserter.placeIfFree(block, start, softPrice);
        } else if (isOpen && adoption.propose(block, start)) {
          inserter.placeAsProposed(block, start);
        }
      }
    }
    state.settle();
  }

  private int startOf(int[] lessons) {
    for (int lesson : lessons) {
      if (timetable.of(lesson).isPlaced()) {
        return timetable.startOf(lesson);
      }
    }
    return BlockTable.NONE;
  }

  /** Proposes the timetable's rooms and staff, and says whether they are all allowed and free. */
  private boolean propose(int block, int start) {
    taken.clear();
    for (ResourceSlot slot : state.problem.slots.of[block]) {
      Placement placement = timetable.of(slot.lesson);
      int option = slot.optionIn(placement);
      if (option < 0) {
        return false;
      }
      state.choices.setOption(slot, option);
      int column = slot.columns[option];
      if (column >= 0) {
        List<Integer> real =
            state.problem.slots.isVirtual[column] ? placement.parts() : List.of(column);
        if (!state.isFree(column, slot, start) || !match(slot, 0, real, start)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean match(ResourceSlot slot, int part, List<Integer> real, int start) {
    int[][] parts = slot.parts[state.choices.option(slot)];
    if (part == parts.length) {
      return true;
    }
    for (int column : parts[part]) {
      if (real.contains(column)
          && state.isFree(column, slot, start)
          && !taken.contains(column, slot)) {
        taken.add(column, slot);
        state.choices.setPart(slot, part, column);
        if (match(slot, part + 1, real, start)) {
          return true;
        }
        taken.remove(column, slot);
      }
    }
    return false;
  }
}
