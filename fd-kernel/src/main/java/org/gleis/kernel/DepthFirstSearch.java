package org.gleis.kernel;

import org.gleis.kernel.propagation.Engine;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.LongStack;
import org.gleis.kernel.state.Store;

/** Binary depth-first search with restarts and branch and bound. */
final class DepthFirstSearch extends Search {
  private final Engine engine;
  private final Store store;
  private final Branching branching;
  private final LongStack decisions = new LongStack();

  DepthFirstSearch(Workspace workspace, Team team) {
    super(workspace, team);
    engine = workspace.engine;
    store = workspace.store;
    branching = chosenBranching(Restarts.geometric(200, 1.3));
  }

  @Override
  boolean explore() {
    workspace.enterScratch();
    boolean consistent = workspace.impose(goal.assumptions()) && engine.propagate();
    while (true) {
      if (consistent) {
        if (decisions.size() == 0) {
          noteBound();
        }
        long decision = branching.decide();
        if (decision != Atom.NONE) {
          store.push();
          decisions.push(decision);
          consistent = branching.branch(decision, decisions.size() - 1) && engine.propagate();
          continue;
        }
        consistent = engine.verifySolution();
      }
      if (!consistent) {
        branching.noteDeadEnd();
      } else {
        Solution solution = workspace.solution();
        branching.noteSolution(solution);
        if (!publish(solution)) {
          return false;
        }
      }
      if (decisions.size() == 0) {
        return true;
      }
      if (!consistent) {
        workspace.budget().surviveDeadEnd();
      }
      consistent = backtrack() && imposeBound() && engine.propagate();
    }
  }

  // An enumeration never restarts, because it would meet its solutions again.
  private boolean backtrack() {
    if (decisions.size() > 1 && !goal.enumerates() && branching.restartIsDue()) {
      store.popTo(store.level() - decisions.size());
      decisions.truncate(0);
      return true;
    }
    store.popTo(store.level() - 1);
    long refutation = Atom.negate(decisions.pop());
    return branching.branch(refutation, decisions.size());
  }

  private boolean imposeBound() {
    return !goal.optimises()
        || incumbent.reached() == Long.MIN_VALUE
        || store.impose(incumbent.improvement(), History.DECIDED);
  }
}
