package org.gleis.kernel.learning;

import java.util.Arrays;
import java.util.BitSet;
import org.gleis.api.ValueSet;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;

/**
 * The value that the search leans towards for each variable: a hint, the one that it had last
 * (Pipatsrisawat and Darwiche, "A Lightweight Component Caching Scheme for Satisfiability Solvers",
 * 2007), or the one in the best solution (Demirović, Chu and Stuckey, "Solution-Based Phase Saving
 * for CP", 2018).
 */
public final class Phases {
  private final Store store;
  private final BitSet isTiming;
  private final int[] values;
  private boolean frozen;
  // The most events that were saved, or -1 if every backtrack saves.
  private int deepest = -1;

  Phases(Store store, BitSet isTiming) {
    this.store = store;
    this.isTiming = isTiming;
    values = new int[store.variables().size()];
    Arrays.setAll(values, store::min);
  }

  void reset() {
    Arrays.setAll(values, store::min);
  }

  public void prefer(int variable, int value) {
    values[variable] = value;
  }

  /** Lets the values follow the search again. */
  public void thaw() {
    frozen = false;
    deepest = -1;
  }

  /**
   * Switches between the last values and those of the deepest branch from now on (Biere and Fleury,
   * "Chasing Target Phases", 2020).
   */
  public void toggleTarget() {
    deepest = deepest < 0 ? 0 : -1;
  }

  /** Keeps to a solution, but leaves its tasks free to start earlier. */
  public void freezeAt(int[] solution) {
    frozen = true;
    System.arraycopy(solution, 0, values, 0, solution.length);
    isTiming.stream().forEach(x -> values[x] = ValueSet.MIN_VALUE);
  }

  boolean areFrozen() {
    return frozen;
  }

  /** Remembers what the levels above {@code level} have found, before they are undone. */
  void save(int level) {
    History history = store.history();
    if (history.size() <= deepest) {
      return;
    }
    int first = deepest < 0 ? store.eventsUpTo(level) : 0;
    deepest = deepest < 0 ? -1 : history.size();
    for (int event = first; event < history.size() && !frozen; event++) {
      int x = Atom.variable(history.atom(event));
      if (!isTiming.get(x)) {
        values[x] = Math.max(store.min(x), Math.min(store.max(x), values[x]));
      }
    }
  }

  /** The atom or its negation, whichever agrees with its variable's value. */
  long orient(long atom) {
    return Atom.admits(atom, values[Atom.variable(atom)]) ? atom : Atom.negate(atom);
  }

  /** The atom that fixes an open variable as near to its value as can be. */
  long towards(int x) {
    if (values[x] <= store.min(x)) {
      return Atom.atMost(x, store.min(x));
    }
    if (values[x] >= store.max(x)) {
      return Atom.atLeast(x, store.max(x));
    }
    return Atom.equal(x, store.next(x, values[x] - 1));
  }
}
