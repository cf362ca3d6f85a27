package org.gleis.api.spi;

import org.gleis.api.Stability;

/** How much a pruner has removed once it has nothing more to do. */
@Stability(Stability.Level.STABLE)
public enum Consistency {
  /** No claim. */
  NONE,
  /** Both bounds of each variable extend to a solution in integers within the others' bounds. */
  BOUNDS,
  /** Every remaining value extends to a solution in the remaining values. */
  DOMAIN
}
