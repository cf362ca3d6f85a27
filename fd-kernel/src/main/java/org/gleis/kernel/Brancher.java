package org.gleis.kernel;

import org.gleis.api.Stability;
import org.gleis.api.spi.DomainView;
import org.jspecify.annotations.Nullable;

/** Makes the decisions of one solver. A {@link Strategy} creates it. */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Brancher {
  /**
   * The literal to try next; its negation is the other branch. If it is already true or false, the
   * solver branches on the nearest value that is left, or on another variable.
   *
   * @return null if this brancher has nothing left to decide; the solver then fixes the rest
   */
  @Nullable Literal next(DomainView domains);

  /**
   * Hears of a dead end before the search backtracks.
   *
   * @param branch the branch that led there: a decision, or the negation of one
   */
  default void onDeadEnd(Literal branch) {}

  /** Hears that the search has started over. */
  default void onRestart() {}

  /** Hears of a solution. */
  default void onSolution(Solution solution) {}
}
