package org.gleis.api.spi;

import org.gleis.api.Stability;

/** What a propagator says of its run. If an update failed, the run failed whatever it says. */
@Stability(Stability.Level.STABLE)
public enum Outcome {
  /** No claim, and always safe: the propagator's own updates wake it again. */
  DONE,
  /** A second run would remove nothing, so its own updates need not wake it. */
  FIXPOINT,
  /** The constraint holds for all remaining values; it sleeps until the search backtracks. */
  SUBSUMED,
  /** The constraint has no solution in the remaining values. */
  FAILED
}
