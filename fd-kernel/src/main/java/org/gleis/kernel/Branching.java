package org.gleis.kernel;

import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;

/** A brancher at work on one workspace, with its restarts. */
final class Branching {
  private final Workspace workspace;
  private final Store store;
  private final Brancher brancher;
  private final Restarts restarts;
  private final int objective;
  private long run;
  private long deadEndsLeftInRun;
  private long lastBranch = Atom.NONE;

  /** Decisions on the view {@code objective} are replaced by ones that halve its range. */
  Branching(Workspace workspace, Brancher brancher, Restarts restarts, int objective) {
    this.workspace = workspace;
    this.brancher = brancher;
    this.restarts = restarts;
    this.objective = objective;
    store = workspace.store;
    deadEndsLeftInRun = restarts.deadEnds(0);
  }

  /** Leaves all decisions to the activities of a workspace that learns. */
  static Branching byActivity(Workspace workspace, Restarts restarts) {
    return new Branching(workspace, domains -> null, restarts, Goal.NO_OBJECTIVE);
  }

  /** An atom that is neither true nor false, or {@link Atom#NONE} if every variable is fixed. */
  long decide() {
    Literal proposal = brancher.next(workspace.domains);
    if (proposal == null) {
      return workspace.decideRemainder();
    }
    long atom = proposal.toAtom(store.variables());
    if (!store.isTrue(atom) && !store.isFalse(atom)) {
      return towardsOptimum(atom);
    }
    int x = Atom.variable(atom);
    if (store.isFixed(x)) {
      return workspace.decideRemainder();
    }
    int wanted = Math.max(store.min(x), Math.min(store.max(x), proposal.value()));
    int below = store.previous(x, wanted + 1);
    int above = store.next(x, wanted - 1);
    return Atom.equal(x, (long) wanted - below <= (long) above - wanted ? below : above);
  }

  // Trying the objective's worst value first would improve it by one step for each solution.
  private long towardsOptimum(long atom) {
    return objective == Goal.NO_OBJECTIVE || Atom.variable(atom) != objective >> 1
        ? atom
        : store.upperHalf(objective);
  }

  /** Takes a branch at the current level, and says whether its atom was not false. */
  boolean branch(long atom, int depth) {
    workspace.budget().takeBranch();
    lastBranch = atom;
    Tracer tracer = workspace.options.tracer;
    if (tracer != null) {
      tracer.branched(Literal.of(atom, store.variables()), depth);
    }
    return store.impose(atom, History.DECIDED);
  }

  void noteDeadEnd() {
    workspace.counters.deadEnds++;
    deadEndsLeftInRun--;
    if (lastBranch != Atom.NONE && Atom.variable(lastBranch) < workspace.modelVariables.size()) {
      brancher.onDeadEnd(Literal.of(lastBranch, store.variables()));
    }
  }

  void noteSolution(Solution solution) {
    brancher.onSolution(solution);
  }

  /** Says whether the run has had its dead ends, and if so begins the next. */
  boolean restartIsDue() {
    if (deadEndsLeftInRun > 0) {
      return false;
    }
    deadEndsLeftInRun = Math.max(1, restarts.deadEnds(++run));
    workspace.counters.restarts++;
    brancher.onRestart();
    return true;
  }
}
