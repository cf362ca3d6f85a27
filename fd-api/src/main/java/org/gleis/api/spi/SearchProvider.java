package org.gleis.api.spi;

import java.util.List;
import java.util.SplittableRandom;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.constraint.Relation;
import org.jspecify.annotations.Nullable;

/**
 * A way to branch, which the property {@code search.strategy} selects by its id. Found by {@link
 * java.util.ServiceLoader}. All solvers share it, so state belongs in its heuristics.
 */
@Stability(Stability.Level.STABLE)
public interface SearchProvider {
  /** A unique id of the form {@code family.name}. */
  String id();

  /** Makes the heuristic of one solver. */
  Heuristic create(Request request);

  /** Makes the decisions of one solver. It changes the speed and never the answer. */
  @FunctionalInterface
  interface Heuristic {
    /**
     * The decision to try next; its negation is the other branch. If it is already true or false,
     * the solver branches on the nearest value that is left, or on another variable.
     *
     * @return null to leave this decision to the solver
     */
    @Nullable Decision next(DomainView domains);

    /** Hears of a dead end, and of the branch that led there, before the search backtracks. */
    default void onDeadEnd(Decision branch) {}
  }

  /**
   * A variable compared with a number.
   *
   * @param variable the variable
   * @param relation how it compares with the value
   * @param value the number
   */
  record Decision(IntVar variable, Relation relation, int value) {}

  /** What a solver offers to a heuristic, which may keep it. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  interface Request {
    /** All variables of the model. */
    List<IntVar> variables();

    /** All constraints of the model. */
    List<Constraint> constraints();

    /** An {@code int} that backtracking restores. */
    TrailedInt trailedInt(int initial);

    /** Random numbers from the solver's seed. */
    SplittableRandom random();
  }
}
