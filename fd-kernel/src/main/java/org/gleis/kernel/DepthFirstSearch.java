package org.gleis.kernel;

import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.LongStack;

/** Binary depth-first search with restarts and branch and bound. */
final class DepthFirstSearch extends Search {
  private final LongStack decisions = new LongStack();
  private long bound = Atom.NONE;

  DepthFirstSearch(Workspace workspace, Goal goal, Budget budget) {
    super(workspace, goal, budget, Restarts.geometric(200, 1.3));
  }

  @Override
  long decideRemainder() {
    return towardsOptimum(workspace.decideRemainder());
  }

  @Override
  boolean explore() {
    workspace.enterScratch();
    boolean consistent = workspace.impose(goal.assumptions()) && engine.propagate();
    while (true) {
      if (consistent) {
        long decision = decide();
        if (decision != Atom.NONE) {
          store.push();
          decisions.push(decision);
          consistent = branch(decision, decisions.size() - 1) && engine.propagate();
          continue;
        }
        consistent = engine.verifySolution();
      }
      if (!consistent) {
        noteDeadEnd();
      } else if (!noteSolution()) {
        return false;
      } else if (goal.optimises()) {
        bound = improvement();
      }
      if (decisions.size() == 0) {
        return true;
      }
      if (!consistent) {
        budget.surviveDeadEnd();
      }
      consistent = backtrack() && imposeBound() && engine.propagate();
    }
  }

  // An enumeration never restarts, because it would meet its solutions again.
  private boolean backtrack() {
    if (decisions.size() > 1 && !goal.enumerates() && restartIsDue()) {
      store.popTo(store.level() - decisions.size());
      decisions.truncate(0);
      return true;
    }
    store.popTo(store.level() - 1);
    long refutation = Atom.negate(decisions.pop());
    return branch(refutation, decisions.size());
  }

  private boolean imposeBound() {
    return bound == Atom.NONE || store.impose(bound, History.DECIDED);
  }
}
