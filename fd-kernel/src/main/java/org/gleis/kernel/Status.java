package org.gleis.kernel;

import org.gleis.api.Stability;

/** How a call of a solver ended. */
@Stability(Stability.Level.STABLE)
public enum Status {
  /** There is a solution. Better or further ones may exist. */
  SOLVED,
  /** The solution is proved to be the best. */
  OPTIMAL,
  /** An enumeration has visited every solution, and there was at least one. */
  ALL_FOUND,
  /** There is no solution under the assumptions. */
  IMPOSSIBLE,
  /** A limit was reached, or the solver was cancelled, before any solution was found. */
  UNKNOWN
}
