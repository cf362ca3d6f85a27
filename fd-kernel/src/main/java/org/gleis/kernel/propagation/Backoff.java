package org.gleis.kernel.propagation;

import java.util.BitSet;
import java.util.List;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.Priority;

/**
 * Skips more and more runs of a costly propagator while it removes nothing. That is sound, because
 * pruners change only the speed.
 */
final class Backoff {
  private static final int MISSES_FOR_A_SKIP = 8;
  private static final int MOST_SKIPS = 30;

  private final boolean[] eligible;
  private final int[] misses;
  private final int[] skipsLeft;

  /**
   * Takes the propagators of a low priority whose constraint has one of a higher, unless they are
   * told of changes, of which they must miss none.
   */
  Backoff(List<Slot> slots, BitSet watching) {
    eligible = new boolean[slots.size()];
    misses = new int[slots.size()];
    skipsLeft = new int[slots.size()];
    for (int first = 0, end = 0; first < slots.size(); first = end) {
      boolean hasCheap = false;
      while (end < slots.size() && slots.get(end).posted().equals(slots.get(first).posted())) {
        hasCheap |= !isCostly(slots.get(end++));
      }
      for (int slot = first; slot < end && hasCheap; slot++) {
        eligible[slot] =
            isCostly(slots.get(slot))
                && !watching.get(slot)
                && !(slots.get(slot).posted().constraint() instanceof Reified);
      }
    }
  }

  private static boolean isCostly(Slot slot) {
    return slot.pruner().priority().compareTo(Priority.LOW) >= 0;
  }

  boolean covers(int slot) {
    return eligible[slot];
  }

  boolean skips(int slot) {
    return skipsLeft[slot]-- > 0;
  }

  void noteRun(int slot, boolean gained) {
    misses[slot] =
        gained ? misses[slot] / 4 : Math.min(misses[slot] + 1, MISSES_FOR_A_SKIP * MOST_SKIPS);
    skipsLeft[slot] = misses[slot] / MISSES_FOR_A_SKIP;
  }
}
