package org.gleis.timetabling.search.local.problem;

import org.gleis.timetabling.search.local.support.IndexSet;

/** The columns that the slots of one block have taken, each in the weeks of its lesson. */
public final class TakenColumns {
  private final IndexSet taken;

  public TakenColumns(ResourceSlots slots) {
    taken = new IndexSet(2 * slots.closed.length);
  }

  public void clear() {
    taken.clear();
  }

  public boolean contains(int column, ResourceSlot slot) {
    int weeks = slot.weekMask();
    return ((weeks & 1) != 0 && taken.contains(2 * column))
        || (weeks > 1 && taken.contains(2 * column + 1));
  }

  public void add(int column, ResourceSlot slot) {
    for (int weeks = slot.weekMask(); weeks != 0; weeks &= weeks - 1) {
      taken.add(2 * column + Integer.numberOfTrailingZeros(weeks));
    }
  }

  public void remove(int column, ResourceSlot slot) {
    for (int weeks = slot.weekMask(); weeks != 0; weeks &= weeks - 1) {
      taken.remove(2 * column + Integer.numberOfTrailingZeros(weeks));
    }
  }
}
