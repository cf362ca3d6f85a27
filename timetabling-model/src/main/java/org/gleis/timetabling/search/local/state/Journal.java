package org.gleis.timetabling.search.local.state;

import org.gleis.timetabling.search.local.problem.ResourceChoices;
import org.gleis.timetabling.search.local.support.IndexSet;

/** Changes a state and remembers how it was, so that a compound move can be taken back. */
public final class Journal {
  private final State state;
  private final IndexSet touched;
  private final int[] oldStart;
  private final ResourceChoices oldChoices;

  public Journal(State state) {
    this.state = state;
    touched = new IndexSet(state.blockCount());
    oldStart = new int[state.blockCount()];
    oldChoices = new ResourceChoices(state.problem.slots);
  }

  /** Remembers a block before a move first changes it. */
  public void touch(int block) {
    if (touched.add(block)) {
      oldStart[block] = state.startOf(block);
      oldChoices.copyBlock(block, state.choices);
    }
  }

  public void remove(int block) {
    touch(block);
    state.remove(block);
  }

  public int touchedCount() {
    return touched.size();
  }

  public int touched(int index) {
    return touched.get(index);
  }

  /** The price of the blocks that the move has left out, less that of those it has brought in. */
  public long absenceRise(Penalties penalties) {
    long rise = 0;
    for (int i = 0; i < touched.size(); i++) {
      int block = touched.get(i);
      long absence = penalties.absence(block);
      rise += (state.startOf(block) < 0 ? absence : 0) - (oldStart[block] < 0 ? absence : 0);
    }
    return rise;
  }

  public void commit() {
    touched.clear();
  }

  public void rollBack() {
    for (int i = 0; i < touched.size(); i++) {
      if (state.startOf(touched.get(i)) >= 0) {
        state.remove(touched.get(i));
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      int block = touched.get(i);
      state.choices.copyBlock(block, oldChoices);
      if (oldStart[block] >= 0) {
        state.place(block, oldStart[block]);
      }
    }
    touched.clear();
    state.settle();
  }
}
