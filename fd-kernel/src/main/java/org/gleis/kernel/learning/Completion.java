package org.gleis.kernel.learning;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.Store;

/**
 * Decides the variables that no conflict has spoken of: smallest domain first, then the Booleans,
 * and the objective last.
 *
 * <p>A <em>timing</em> variable is a start whose task has Booleans for its order. Until there is a
 * solution, the earliest such task is started at once. After that the Booleans come first, and each
 * task starts as early as their order lets it.
 */
final class Completion {
  // A dive through a huge model would otherwise take quadratic time.
  private static final int LONGEST_SCAN = 4000;

  private final Store store;
  private final Phases phases;
  private final SplittableRandom random;
  private final int[] timing;
  private final int[] order;
  private final int firstWide;
  private final int endOfWide;
  private final TrailedInt firstOpen;

  Completion(Store store, Phases phases, BitSet isTiming, SplittableRandom random) {
    this.store = store;
    this.phases = phases;
    this.random = random;
    int count = store.variables().size();
    int[] binary = IntStream.range(0, count).filter(store::isBinary).toArray();
    int[] wide =
        IntStream.range(0, count)
            .filter(x -> !store.isBinary(x) && !store.isFixed(x) && !isTiming.get(x))
            .toArray();
    timing = isTiming.stream().toArray();
    shuffle(wide, 0, wide.length);
    shuffle(timing, 0, timing.length);
    order = timing.length == 0 ? Ints.concat(wide, binary) : Ints.concat(binary, timing, wide);
    firstWide = timing.length == 0 ? 0 : binary.length + timing.length;
    endOfWide = firstWide + wide.length;
    firstOpen = store.cells().newInt(0);
  }

  /** Breaks ties among the wide variables anew. Those before the first open one are fixed. */
  void reshuffle() {
    shuffle(order, Math.max(firstWide, firstOpen.get()), endOfWide);
  }

  private void shuffle(int[] items, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int other = from + random.nextInt(i + 1 - from);
      int moved = items[i];
      items[i] = items[other];
      items[other] = moved;
    }
  }

  /** An open atom, or {@link Atom#NONE} if every variable is fixed. */
  long decide(int objectiveView) {
    int objective = objectiveView >> 1;
    int x = phases.areFrozen() ? -1 : earliestTask();
    x = x < 0 ? smallestOpen(objective) : x;
    if (x >= 0) {
      return phases.towards(x);
    }
    return objective < 0 || store.isFixed(objective) ? Atom.NONE : store.upperHalf(objectiveView);
  }

  private int earliestTask() {
    int best = -1;
    long bestKey = Long.MAX_VALUE;
    for (int x : timing) {
      long key = ((long) store.min(x) << 32) + store.max(x);
      if (key < bestKey && !store.isFixed(x)) {
        best = x;
        bestKey = key;
      }
    }
    return best;
  }

  private int smallestOpen(int objective) {
    int first = firstOpen.get();
    while (first < order.length && (store.isFixed(order[first]) || order[first] == objective)) {
      first++;
    }
    // Level 0 outlives this call and its objective.
    if (store.level() > 0) {
      firstOpen.set(first);
    }
    if (first == order.length) {
      return -1;
    }
    int best = order[first];
    long bestSize = first < firstWide ? 0 : store.size(best);
    int end = Math.min(endOfWide, first + LONGEST_SCAN);
    for (int i = first + 1; i < end && bestSize > 2; i++) {
      long size = store.size(order[i]);
      if (size > 1 && size < bestSize && order[i] != objective) {
        best = order[i];
        bestSize = size;
      }
    }
    return best;
  }
}
