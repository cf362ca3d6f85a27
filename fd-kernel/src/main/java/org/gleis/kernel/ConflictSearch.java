package org.gleis.kernel;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gleis.kernel.learning.Learner;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven search on one workspace. All assumptions share the first level above the root.
 */
final class ConflictSearch {
  /** Why a run ended. */
  enum End {
    /** The store holds a solution. */
    SOLUTION,
    /** The facts of the root leave no solution. */
    REFUTED,
    /** The assumptions leave none; see {@link #core}. */
    CORE,
    /** The run has had its dead ends. */
    RESTART
  }

  static final long[] NO_ASSUMPTIONS = {};

  final Workspace workspace;
  final Learner learner;
  private final Engine engine;
  private final Store store;

  // The assumptions, and the event that each one began with.
  private long[] assumptions = NO_ASSUMPTIONS;
  private final IntStack assumptionEvents = new IntStack();
  private int[] core = {};

  // How far past the objective's lower bound the next solution is sought. The stride doubles with
  // each solution and shrinks with each restart.
  private long stride;

  ConflictSearch(Workspace workspace) {
    this.workspace = workspace;
    learner = Objects.requireNonNull(workspace.learner);
    engine = workspace.engine;
    store = workspace.store;
  }

  /** The level below the first decision. */
  int floor() {
    return engine.rootLevel() + (assumptions.length == 0 ? 0 : 1);
  }

  /** Goes back to the root, and replaces the assumptions. */
  void assume(long[] atoms) {
    learner.backtrack(engine.rootLevel());
    assumptions = atoms;
  }

  /** After {@link End#CORE}, the positions of the assumptions that are to blame. */
  int[] core() {
    return core;
  }

  /** Has the next run begin by asking for twice the last improvement. */
  void lengthenStride() {
    stride = 2 * Math.max(1, stride);
  }

  void resetStride() {
    stride = 0;
  }

  /** Searches on from where the store stands. */
  End run(Branching branching) {
    while (true) {
      End end = settle(branching);
      if (end != null) {
        return end;
      } else if (branching.restartIsDue()) {
        learner.backtrack(floor());
        stride /= 4;
        return End.RESTART;
      }
      long decision = store.level() == floor() ? leap() : Atom.NONE;
      decision = decision == Atom.NONE ? branching.decide() : decision;
      if (decision != Atom.NONE) {
        store.push();
        branching.branch(decision, store.level() - floor() - 1);
      } else if (engine.verifySolution()) {
        return End.SOLUTION;
      } else if ((end = recover(branching)) != null) {
        return end;
      }
    }
  }

  /** Propagates, learns and assumes until a decision is due, and then gives null. */
  @Nullable End settle(Branching branching) {
    while (true) {
      if (!engine.propagate()) {
        End end = recover(branching);
        if (end != null) {
          return end;
        }
      } else if (store.level() >= floor()) {
        return null;
      } else if (!imposeAssumptions()) {
        return End.CORE;
      }
    }
  }

  /** A decision that asks for more than the least improvement, or {@link Atom#NONE}. */
  private long leap() {
    if (stride <= 1) {
      return Atom.NONE;
    }
    int view = workspace.objective();
    long least = store.lower(view);
    stride = Math.min(stride, (-store.lower(view ^ 1) - least + 2) / 2);
    return stride > 1 ? Atom.bound(view, (int) (least + stride - 1)) : Atom.NONE;
  }

  /** Learns from a conflict and gives null, unless no decision is to blame. */
  private @Nullable End recover(Branching branching) {
    branching.noteDeadEnd();
    int level = learner.traceConflict();
    if (level > floor()) {
      learner.learn(level);
      workspace.budget().surviveDeadEnd();
      return null;
    }
    // In a method's own engine this is not the end of the call, so the limit still applies.
    if (workspace.isSibling()) {
      workspace.budget().surviveDeadEnd();
    }
    if (level == 0) {
      workspace.impossible = engine.rootLevel() == 0;
      return End.REFUTED;
    }
    core = assumptionsToBlame().toArray();
    return End.CORE;
  }

  private boolean imposeAssumptions() {
    store.push();
    assumptionEvents.truncate(0);
    for (long atom : assumptions) {
      int event = store.isTrue(atom) ? -1 : store.history().size();
      if (!store.impose(atom, History.DECIDED)) {
        learner.trace(Atom.negate(atom));
        core =
            IntStream.concat(assumptionsToBlame(), IntStream.of(assumptionEvents.size())).toArray();
        return false;
      }
      assumptionEvents.push(event);
    }
    return true;
  }

  private IntStream assumptionsToBlame() {
    BitSet blamed = learner.decisionsToBlame();
    return IntStream.range(0, assumptionEvents.size())
        .filter(i -> assumptionEvents.get(i) >= 0 && blamed.get(assumptionEvents.get(i)));
  }
}
