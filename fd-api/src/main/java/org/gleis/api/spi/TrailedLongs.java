package org.gleis.api.spi;

import org.gleis.api.Stability;

/** An array of {@code long} that backtracking restores. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface TrailedLongs {
  /** The current value at {@code index}. */
  long get(int index);

  /** Changes the value at {@code index} until the search backtracks. */
  void set(int index, long value);
}
