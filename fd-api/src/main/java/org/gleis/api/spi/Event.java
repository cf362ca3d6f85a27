package org.gleis.api.spi;

import org.gleis.api.Stability;

/** A kind of change to a variable that wakes a propagator. */
@Stability(Stability.Level.STABLE)
public enum Event {
  /** One value is left. */
  FIXED,
  /** The smallest value rose. */
  MIN,
  /** The largest value fell. */
  MAX,
  /** Either bound moved, as it does whenever the variable becomes fixed. */
  BOUNDS,
  /** Any value was removed. */
  DOMAIN
}
