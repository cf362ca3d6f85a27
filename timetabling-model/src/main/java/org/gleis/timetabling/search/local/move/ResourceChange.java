package org.gleis.timetabling.search.local.move;

import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/** Gives one slot of a placed block another option. Whoever has it has to find a free one. */
public final class ResourceChange {
  private final State state;
  private final Journal journal;
  private final ResourcePicker picker;
  private final RandomSource random;

  public ResourceChange(State state, Journal journal, Inserter inserter, RandomSource random) {
    this.state = state;
    this.journal = journal;
    this.random = random;
    picker = inserter.picker;
  }

  public boolean apply(int block, double softPrice) {
    int start = state.startOf(block);
    ResourceSlot[] slots = state.problem.slots.of[block];
    ResourceSlot slot = slots[random.below(slots.length)];
    int option = random.below(slot.columns.length);
    int column = slot.columns[option];
    int rival = column < 0 ? BlockTable.NONE : state.inCell(column, slot.firstCell(start));
    if (rival == State.CLOSED || rival == block) {
      return false;
    }
    int rivalStart = rival < 0 ? BlockTable.NONE : state.startOf(rival);
    journal.remove(block);
    if (rival >= 0) {
      journal.remove(rival);
    }
    if (!picker.pickOption(block, slot, option, start)) {
      return false;
    }
    state.place(block, start);
    if (rival >= 0) {
      if (!picker.pickFree(rival, rivalStart, softPrice)) {
        return false;
      }
      state.place(rival, rivalStart);
    }
    return true;
  }
}
