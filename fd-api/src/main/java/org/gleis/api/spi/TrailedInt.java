package org.gleis.api.spi;

import org.gleis.api.Stability;

/** An {@code int} that backtracking restores. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface TrailedInt {
  /** The current value. */
  int get();

  /** Changes the value until the search backtracks. */
  void set(int value);
}
