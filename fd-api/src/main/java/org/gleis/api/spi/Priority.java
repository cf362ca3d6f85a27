package org.gleis.api.spi;

import org.gleis.api.Stability;

/** When a woken propagator runs: none runs while one of a higher priority waits. */
@Stability(Stability.Level.STABLE)
public enum Priority {
  /** For constant cost. */
  HIGHEST,
  /** For linear cost. */
  HIGH,
  /** For a cost around n log n. */
  NORMAL,
  /** For quadratic cost. */
  LOW,
  /** For anything slower. */
  LOWEST
}
