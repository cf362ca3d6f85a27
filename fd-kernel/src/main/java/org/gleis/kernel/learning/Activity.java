package org.gleis.kernel.learning;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;

/** Branches on the literal that was most active in recent conflicts. */
public final class Activity {
  private static final double DECAY = 0.95;
  private static final int MOST_BUMPS_OF_A_VIEW = 16;

  private final Store store;
  private final Literals literals;
  private final BitSet isTiming;
  private final Phases phases;
  private final Completion completion;
  private ActivityHeap heap = new ActivityHeap();
  private ActivityHeap otherHeap = new ActivityHeap();
  private boolean aside;
  // Pairs of an item and the level at which it left the heap because it was decided.
  private final IntStack parked = new IntStack();
  // Counts of the present conflict start from firstBump, so that they need no clearing.
  private final long[] bumpsOfView;
  private long firstBump;
  private double bump = 1;
  private double otherBump = 1;
  private int objectiveView = -1;

  Activity(Store store, Literals literals, BitSet isTiming, SplittableRandom random) {
    this.store = store;
    this.literals = literals;
    this.isTiming = isTiming;
    bumpsOfView = new long[2 * store.variables().size()];
    phases = new Phases(store, isTiming);
    completion = new Completion(store, phases, isTiming, random);
  }

  public Phases phases() {
    return phases;
  }

  /** Names the view that this call raises, or -1. */
  public void optimise(int view) {
    objectiveView = view;
  }

  /**
   * Changes between the usual activities and a second set, under which no phases are saved. A
   * search that uses the second does not lead the usual one astray.
   */
  public void setAside(boolean wanted) {
    if (aside != wanted) {
      aside = wanted;
      unpark(-1);
      ActivityHeap swappedHeap = heap;
      heap = otherHeap;
      otherHeap = swappedHeap;
      double swappedBump = bump;
      bump = otherBump;
      otherBump = swappedBump;
    }
  }

  /** Forgets all activity. */
  public void forget() {
    unpark(-1);
    heap.clear();
  }

  /** Takes over the activities of another engine's search, on the first of these variables. */
  void inherit(Activity other) {
    for (int item = 0; 2 * item < other.literals.count(); item++) {
      double activity = other.heap.activity(item) / other.bump;
      if (activity > 0) {
        heap.raise(literals.literal(other.literals.atom(2 * item)) >> 1, activity * bump);
      }
    }
  }

  /** Forgets all activity and phases, and breaks ties in a new order. */
  public void startAfresh() {
    forget();
    phases.reset();
    completion.reshuffle();
  }

  // Starts follow from the orders, and the objective from everything else.
  void bump(long atom) {
    int x = Atom.variable(atom);
    if (!isTiming.get(x) && x != objectiveView >> 1 && !isCreeping(atom)) {
      heap.raise(literals.literal(atom) >> 1, bump);
    }
  }

  // A bound that creeps round a cycle would get a literal for each of its steps.
  private boolean isCreeping(long atom) {
    if (Atom.type(atom) != Atom.BOUND) {
      return false;
    }
    int view = Atom.view(atom);
    long bumps = Math.max(0, bumpsOfView[view] - firstBump);
    bumpsOfView[view] = firstBump + Math.min(MOST_BUMPS_OF_A_VIEW, bumps + 1);
    return bumps == MOST_BUMPS_OF_A_VIEW;
  }

  void afterConflict() {
    firstBump += MOST_BUMPS_OF_A_VIEW;
    bump /= DECAY;
    if (bump > 1e100) {
      heap.scale(1e-100);
      bump *= 1e-100;
    }
  }

  /** To be called before the store backtracks to {@code level}. */
  void beforeBacktrack(int level) {
    unpark(level);
    if (!aside) {
      phases.save(level);
    }
  }

  private void unpark(int level) {
    while (!parked.isEmpty() && parked.get(parked.size() - 1) > level) {
      parked.truncate(parked.size() - 1);
      heap.insert(parked.pop());
    }
  }

  /** An atom that is neither true nor false, or {@link Atom#NONE} if every variable is fixed. */
  public long decide() {
    while (!heap.isEmpty()) {
      long atom = literals.atom(2 * heap.top());
      if (!store.isTrue(atom) && !store.isFalse(atom)) {
        return phases.orient(atom);
      }
      parked.push(heap.top());
      parked.push(store.level());
      heap.removeTop();
    }
    return completion.decide(objectiveView);
  }
}
