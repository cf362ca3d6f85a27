package org.gleis.kernel;

import java.util.List;
import java.util.function.Predicate;
import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.Store;
import org.jspecify.annotations.Nullable;

/** One call of a solver: what the searches with and without learning have in common. */
abstract class Search {
  final Workspace workspace;
  final Engine engine;
  final Store store;
  final Goal goal;
  final Budget budget;
  @Nullable Solution best;
  List<Literal> core;
  Status status = Status.UNKNOWN;

  private final Options options;
  private final Counters counters;
  private final Brancher brancher;
  private final Restarts restarts;
  private long run;
  private long deadEndsLeftInRun;
  private long lastBranch = Atom.NONE;

  Search(Workspace workspace, Goal goal, Budget budget, Restarts automatic) {
    this.workspace = workspace;
    this.goal = goal;
    this.budget = budget;
    engine = workspace.engine;
    store = workspace.store;
    options = workspace.options;
    counters = workspace.counters;
    brancher = workspace.brancher();
    core = goal.assumptions();
    restarts =
        options.restarts != null
            ? options.restarts
            : options.strategy == null ? automatic : Restarts.never();
    deadEndsLeftInRun = restarts.deadEnds(0);
  }

  /** Searches from a root at its fixpoint, and says whether nothing is left to search. */
  abstract boolean explore();

  /** The decision when the brancher has none, or {@link Atom#NONE} if all is fixed. */
  abstract long decideRemainder();

  final void run() {
    boolean exhausted;
    try {
      if (workspace.begin(budget)) {
        exhausted = explore();
      } else {
        counters.deadEnds++;
        exhausted = true;
      }
    } catch (Budget.Spent limit) {
      exhausted = false;
    }
    workspace.end();
    if (best != null || !exhausted || workspace.impossible) {
      core = List.of();
    }
    if (best == null) {
      status = exhausted ? Status.IMPOSSIBLE : Status.UNKNOWN;
    } else {
      status = !exhausted ? Status.SOLVED : goal.optimises() ? Status.OPTIMAL : Status.ALL_FOUND;
    }
  }

  /** An atom that is neither true nor false, or {@link Atom#NONE} if every variable is fixed. */
  final long decide() {
    Literal proposal = brancher.next(workspace.domains);
    if (proposal == null) {
      return decideRemainder();
    }
    long atom = proposal.toAtom(store.variables());
    if (!store.isTrue(atom) && !store.isFalse(atom)) {
      return options.strategy == null ? towardsOptimum(atom) : atom;
    }
    int x = Atom.variable(atom);
    if (store.isFixed(x)) {
      return decideRemainder();
    }
    int wanted = Math.max(store.min(x), Math.min(store.max(x), proposal.value()));
    int below = store.previous(x, wanted + 1);
    int above = store.next(x, wanted - 1);
    return Atom.equal(x, (long) wanted - below <= (long) above - wanted ? below : above);
  }

  // Trying the objective's worst value first would improve it by one step for each solution.
  final long towardsOptimum(long atom) {
    int view = goal.objective();
    if (atom == Atom.NONE || !goal.optimises() || Atom.variable(atom) != view >> 1) {
      return atom;
    }
    return Atom.bound(view, (int) (((long) store.lower(view) - store.lower(view ^ 1)) >> 1) + 1);
  }

  /** Takes a branch at the current level, and says whether its atom was not false. */
  final boolean branch(long atom, int depth) {
    budget.takeBranch();
    lastBranch = atom;
    if (options.tracer != null) {
      options.tracer.branched(Literal.of(atom, store.variables()), depth);
    }
    return store.impose(atom, History.DECIDED);
  }

  final void noteDeadEnd() {
    counters.deadEnds++;
    deadEndsLeftInRun--;
    if (lastBranch != Atom.NONE && Atom.variable(lastBranch) < workspace.modelVariables.size()) {
      brancher.onDeadEnd(Literal.of(lastBranch, store.variables()));
    }
  }

  /** Says whether the run has had its dead ends, and if so begins the next. */
  final boolean restartIsDue() {
    if (deadEndsLeftInRun > 0) {
      return false;
    }
    deadEndsLeftInRun = Math.max(1, restarts.deadEnds(++run));
    counters.restarts++;
    brancher.onRestart();
    return true;
  }

  /** Takes the present values as a solution, and says whether the search goes on. */
  final boolean noteSolution() {
    Solution solution = new Solution(workspace.modelVariables, store);
    best = solution;
    counters.solutions++;
    brancher.onSolution(solution);
    options.onSolution.accept(solution);
    Predicate<Solution> wantsMore = goal.wantsMore();
    return wantsMore == null ? goal.optimises() : wantsMore.test(solution);
  }

  /** The atom that says that the objective beats its present value. */
  final long improvement() {
    return Atom.bound(goal.objective(), store.lower(goal.objective()) + 1);
  }
}
