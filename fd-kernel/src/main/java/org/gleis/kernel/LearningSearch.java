package org.gleis.kernel;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.kernel.learning.Activity;
import org.gleis.kernel.learning.Learner;
import org.gleis.kernel.state.Atom;
import org.gleis.kernel.state.History;
import org.gleis.kernel.state.IntStack;
import org.gleis.kernel.state.Variable;

/** Conflict-driven search. All assumptions share the first level above the root. */
final class LearningSearch extends Search {
  private final Learner learner;
  private final Activity activity;
  // The assumptions that are not facts of the root, and the event that each one began with.
  private List<Literal> assumptions;
  private final IntStack assumptionEvents = new IntStack();
  // The best value of the objective's view, and how far past it the next solution is sought. The
  // stride doubles with each solution and shrinks with each restart.
  private long reached;
  private long stride;

  LearningSearch(Workspace workspace, Learner learner, Goal goal, Budget budget) {
    super(workspace, goal, budget, Restarts.luby(100));
    this.learner = learner;
    activity = learner.activity();
    assumptions = goal.assumptions();
  }

  @Override
  long decideRemainder() {
    return activity.decide();
  }

  /** The level below the first decision. */
  private int floor() {
    return engine.rootLevel() + (assumptions.isEmpty() ? 0 : 1);
  }

  @Override
  boolean explore() {
    activity.optimise(goal.objective());
    activity.phases().thaw();
    workspace.options.hints.forEach(
        (variable, value) ->
            activity.phases().prefer(Variable.requireIn(store.variables(), variable), value));
    if (goal.enumerates() && !adoptAssumptions()) {
      return true;
    }
    while (true) {
      if (!engine.propagate()) {
        if (!recover()) {
          return true;
        }
      } else if (store.level() < floor()) {
        if (!assume()) {
          return true;
        }
      } else if (!descend()) {
        if (!engine.verifySolution()) {
          if (!recover()) {
            return true;
          }
        } else if (!noteSolution()) {
          return false;
        } else if (!excludeSolution()) {
          return true;
        }
      }
    }
  }

  /** Takes a decision, unless every variable is fixed. */
  private boolean descend() {
    if (restartIsDue()) {
      learner.backtrack(floor());
      stride /= 4;
    }
    long decision = store.level() == floor() ? leap() : Atom.NONE;
    decision = decision == Atom.NONE ? decide() : decision;
    if (decision == Atom.NONE) {
      return false;
    }
    store.push();
    return branch(decision, store.level() - floor() - 1);
  }

  /** A decision that asks for more than the least improvement, or {@link Atom#NONE}. */
  private long leap() {
    if (stride <= 1) {
      return Atom.NONE;
    }
    int view = goal.objective();
    stride = Math.min(stride, ((long) -store.lower(view ^ 1) - reached + 1) / 2);
    return reached + stride > store.lower(view)
        ? Atom.bound(view, (int) (reached + stride))
        : Atom.NONE;
  }

  /** Learns from a conflict, unless no decision is to blame. */
  private boolean recover() {
    noteDeadEnd();
    int level = learner.traceConflict();
    if (level > floor()) {
      learner.learn(level);
      budget.surviveDeadEnd();
      return true;
    }
    if (level == 0) {
      workspace.impossible = engine.rootLevel() == 0;
    } else {
      core = assumptionsToBlame();
    }
    return false;
  }

  private boolean assume() {
    store.push();
    assumptionEvents.truncate(0);
    for (Literal assumption : assumptions) {
      long atom = assumption.toAtom(store.variables());
      int event = store.isTrue(atom) ? -1 : store.history().size();
      if (!store.impose(atom, History.DECIDED)) {
        learner.trace(Atom.negate(atom));
        core = Stream.concat(assumptionsToBlame().stream(), Stream.of(assumption)).toList();
        return false;
      }
      assumptionEvents.push(event);
    }
    return true;
  }

  private List<Literal> assumptionsToBlame() {
    BitSet blamed = learner.decisionsToBlame();
    return IntStream.range(0, assumptionEvents.size())
        .filter(i -> assumptionEvents.get(i) >= 0 && blamed.get(assumptionEvents.get(i)))
        .mapToObj(assumptions::get)
        .toList();
  }

  /** Moves to a scratch root, on which the assumptions are facts, unless one of them is false. */
  private boolean adoptAssumptions() {
    learner.enterScratch();
    List<Literal> adopted = assumptions;
    assumptions = List.of();
    return workspace.impose(adopted);
  }

  /** Rules out the solution, and in an optimisation all that are no better, unless none is left. */
  private boolean excludeSolution() {
    if (goal.enumerates()) {
      if (store.level() == floor()) {
        return false;
      }
      learner.forbidDecisions();
      return true;
    }
    long bound = improvement();
    reached = store.lower(goal.objective());
    stride = workspace.options.strategy != null ? 0 : 2 * Math.max(1, stride);
    activity.phases().freezeAtSolution();
    return adoptAssumptions() && store.impose(bound, History.DECIDED);
  }
}
