package org.gleis.kernel;

import java.util.List;
import java.util.function.Predicate;

/** One thread's part in a call: what the searches with and without learning have in common. */
abstract class Search {
  final Workspace workspace;
  final Team team;
  final Goal goal;
  final Incumbent incumbent;

  // If the search ends with no solution, the assumptions that are to blame.
  List<Literal> core;

  Search(Workspace workspace, Team team) {
    this.workspace = workspace;
    this.team = team;
    goal = team.goal;
    incumbent = team.incumbent;
    core = goal.assumptions();
  }

  /** Searches from a root at its fixpoint, and says whether nothing is left to search. */
  abstract boolean explore();

  /** Searches within a budget, and says whether nothing is left to search. */
  final boolean run(Budget budget) {
    boolean exhausted;
    try {
      if (workspace.begin(budget, goal.objective())) {
        noteBound();
        exhausted = explore();
      } else {
        workspace.counters.deadEnds++;
        exhausted = true;
      }
    } catch (Budget.Spent limit) {
      exhausted = false;
    }
    workspace.end();
    core = workspace.impossible ? List.of() : core;
    return exhausted;
  }

  /** The branching that the options ask for. Only the solver's own choice restarts by default. */
  final Branching chosenBranching(Restarts automatic) {
    Options options = workspace.options;
    boolean own = options.strategy == null;
    Restarts restarts =
        options.restarts != null ? options.restarts : own ? automatic : Restarts.never();
    return new Branching(
        workspace, workspace.brancher(), restarts, own ? goal.objective() : Goal.NO_OBJECTIVE);
  }

  /** Shares the objective's upper bound, which must rest on no decision. */
  final void noteBound() {
    if (goal.optimises()) {
      incumbent.limitTo(-workspace.store.lower(goal.objective() ^ 1));
    }
  }

  /** Shares a solution, and says whether the search goes on. */
  final boolean publish(Solution solution) {
    team.publish(solution);
    Predicate<Solution> wantsMore = goal.wantsMore();
    return wantsMore == null ? goal.optimises() : wantsMore.test(solution);
  }
}
