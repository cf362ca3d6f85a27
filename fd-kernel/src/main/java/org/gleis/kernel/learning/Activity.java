package org.gleis.kernel.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.api.spi.TrailedInt;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;

/**
 * Branches on the literal that was most active in recent conflicts, towards the value that its
 * variable had last (Pipatsrisawat and Darwiche, "A Lightweight Component Caching Scheme for
 * Satisfiability Solvers", 2007) or has in the best solution (Demirović, Chu and Stuckey,
 * "Solution-Based Phase Saving for CP", 2018).
 */
public final class Activity {
  private static final double DECAY = 0.95;

  private final Store store;
  private final Literals literals;
  private final ActivityHeap heap = new ActivityHeap();
  // Pairs of an item and the level at which it left the heap because it was decided.
  private final IntStack parked = new IntStack();
  private double bump = 1;
  private final int[] phase;
  private boolean phasesFrozen;
  // For the variables that no conflict has spoken of: the wide ones, then the binary ones.
  private final int[] order;
  private final int wideCount;
  private final TrailedInt firstOpen;

  Activity(Store store, Literals literals, SplittableRandom random) {
    this.store = store;
    this.literals = literals;
    int count = store.variables().size();
    phase = new int[count];
    Arrays.setAll(phase, store::min);
    int[] wide =
        IntStream.range(0, count).filter(x -> !store.isBinary(x) && !store.isFixed(x)).toArray();
    for (int i = 1; i < wide.length; i++) {
      int other = random.nextInt(i + 1);
      int moved = wide[i];
      wide[i] = wide[other];
      wide[other] = moved;
    }
    wideCount = wide.length;
    order =
        IntStream.concat(Arrays.stream(wide), IntStream.range(0, count).filter(store::isBinary))
            .toArray();
    firstOpen = store.cells().newInt(0);
  }

  public void prefer(int variable, int value) {
    phase[variable] = value;
  }

  /** Says whether the preferred values stay as they are, or follow the search. */
  public void freezePhases(boolean frozen) {
    phasesFrozen = frozen;
  }

  void bump(long atom) {
    heap.raise(literals.literal(atom) >> 1, bump);
  }

  void afterConflict() {
    bump /= DECAY;
    if (bump > 1e100) {
      heap.scale(1e-100);
      bump *= 1e-100;
    }
  }

  /** To be called before the store backtracks to {@code level}. */
  void beforeBacktrack(int level) {
    while (!parked.isEmpty() && parked.get(parked.size() - 1) > level) {
      parked.truncate(parked.size() - 1);
      heap.insert(parked.pop());
    }
    History history = store.history();
    for (int event = store.eventsUpTo(level); event < history.size() && !phasesFrozen; event++) {
      int x = Atom.variable(history.atom(event));
      phase[x] = Math.max(store.min(x), Math.min(store.max(x), phase[x]));
    }
  }

  /** An atom that is neither true nor false, or {@link Atom#NONE} if every variable is fixed. */
  public long decide() {
    while (!heap.isEmpty()) {
      long atom = literals.atom(2 * heap.top());
      if (!store.isTrue(atom) && !store.isFalse(atom)) {
        return Atom.admits(atom, phase[Atom.variable(atom)]) ? atom : Atom.negate(atom);
      }
      parked.push(heap.top());
      parked.push(store.level());
      heap.removeTop();
    }
    int x = smallestOpen();
    if (x < 0) {
      return Atom.NONE;
    }
    if (phase[x] <= store.min(x)) {
      return Atom.atMost(x, store.min(x));
    }
    if (phase[x] >= store.max(x)) {
      return Atom.atLeast(x, store.max(x));
    }
    return Atom.equal(x, store.next(x, phase[x] - 1));
  }

  private int smallestOpen() {
    int first = firstOpen.get();
    while (first < order.length && store.isFixed(order[first])) {
      first++;
    }
    firstOpen.set(first);
    if (first == order.length) {
      return -1;
    }
    int best = order[first];
    long bestSize = store.size(best);
    for (int i = first + 1; i < wideCount && bestSize > 2; i++) {
      long size = store.size(order[i]);
      if (size > 1 && size < bestSize) {
        best = order[i];
        bestSize = size;
      }
    }
    return best;
  }
}
