package org.gleis.api.spi;

import org.gleis.api.Stability;

/** Removes values for one constraint in one solver. Only one thread ever calls it. */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Propagator {
  /** Removes values that belong to no solution of the constraint; it need not remove them all. */
  Outcome propagate(Domains domains);
}
