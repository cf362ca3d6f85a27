package org.gleis.kernel.propagation;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Agenda;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Variable;

/**
 * Enforces each constraint by its own definition, so that the answer never depends on the pruners.
 *
 * <p>A watched constraint hangs on one unfixed variable of its scope and moves on when that one is
 * fixed. When none is left, {@code holds} decides. Backtracking leaves the watches valid.
 */
final class Definitions implements Assignment {
  private final Store store;
  private final List<Posted> constraints;
  // The propagators of constraint c are those from firstSlot[c] up to firstSlot[c + 1].
  private final int[] firstSlot;
  private final int[] firstWatcher;
  private final int[] nextWatcher;
  private final int[] position;
  private final IntStack ground = new IntStack();
  private int checking;

  Definitions(Store store, List<Posted> constraints) {
    this.store = store;
    this.constraints = constraints;
    firstSlot = new int[constraints.size() + 1];
    firstWatcher = new int[store.variables().size()];
    nextWatcher = new int[constraints.size()];
    position = new int[constraints.size()];
    Arrays.fill(firstWatcher, -1);
  }

  /**
   * Takes on the next constraint.
   *
   * @param watched false if a pruner claims a consistency, and so rejects a wrong assignment itself
   */
  void add(int constraint, int endSlot, boolean watched) {
    firstSlot[constraint + 1] = endSlot;
    if (watched && !moveWatch(constraint)) {
      ground.push(constraint);
    }
  }

  private boolean moveWatch(int constraint) {
    int[] scope = constraints.get(constraint).scope;
    int at = position[constraint];
    for (int left = scope.length; left > 0; left--) {
      at = (at == 0 ? scope.length : at) - 1;
      if (!store.isFixed(scope[at])) {
        position[constraint] = at;
        nextWatcher[constraint] = firstWatcher[scope[at]];
        firstWatcher[scope[at]] = constraint;
        return true;
      }
    }
    return false;
  }

  /** A watched constraint whose scope has become fixed and that does not hold, or -1. */
  int firstViolated(Agenda agenda) {
    while (!ground.isEmpty()) {
      int constraint = ground.pop();
      if (!holds(constraint)) {
        return constraint;
      }
    }
    int violated = -1;
    for (int x = agenda.takeFixed(); x >= 0 && violated < 0; x = agenda.takeFixed()) {
      int constraint = firstWatcher[x];
      firstWatcher[x] = -1;
      while (constraint >= 0) {
        int following = nextWatcher[constraint];
        boolean settled = violated >= 0 || isSubsumed(constraint, agenda);
        if (settled || !moveWatch(constraint)) {
          nextWatcher[constraint] = firstWatcher[x];
          firstWatcher[x] = constraint;
          violated = settled || holds(constraint) ? violated : constraint;
        }
        constraint = following;
      }
    }
    return violated;
  }

  private boolean isSubsumed(int constraint, Agenda agenda) {
    for (int slot = firstSlot[constraint]; slot < firstSlot[constraint + 1]; slot++) {
      if (agenda.isAsleep(slot)) {
        return true;
      }
    }
    return false;
  }

  /** Any constraint that a complete assignment violates, or -1. No pruner's claim is trusted. */
  int anyViolated() {
    for (int constraint = 0; constraint < constraints.size(); constraint++) {
      if (!holds(constraint)) {
        return constraint;
      }
    }
    return -1;
  }

  private boolean holds(int constraint) {
    checking = constraint;
    Constraint definition = constraints.get(constraint).constraint();
    try {
      return definition.holds(this);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(definition.getClass(), e);
    }
  }

  @Override
  public int value(IntVar variable) {
    int x = Variable.idIn(store.variables(), variable);
    if (x < 0 || !constraints.get(checking).covers(x)) {
      throw new IllegalArgumentException(
          "holds() read " + variable.name() + ", which is outside its scope");
    }
    return store.min(x);
  }
}
