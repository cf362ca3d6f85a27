package org.gleis.kernel;

import org.gleis.api.Stability;

/** When a search starts over. It stays complete if the runs grow without bound. */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Restarts {
  /** The dead ends after which a run ends; runs count from 0. */
  long deadEnds(long run);

  /** One endless run. */
  static Restarts never() {
    return run -> Long.MAX_VALUE;
  }

  /** {@code unit} times 1, 1, 2, 1, 1, 2, 4, and so on (Luby, Sinclair and Zuckerman, 1993). */
  static Restarts luby(int unit) {
    requirePositive(unit);
    return run -> {
      long index = run + 1;
      while (Long.bitCount(index + 1) != 1) {
        index -= Long.highestOneBit(index) - 1;
      }
      return unit * ((index + 1) / 2);
    };
  }

  /** {@code first} dead ends, and then {@code factor} times as many in each run. */
  static Restarts geometric(int first, double factor) {
    requirePositive(first);
    if (Double.isNaN(factor) || factor < 1) {
      throw new IllegalArgumentException("the restart factor " + factor + " is not at least 1");
    }
    return run -> (long) (first * Math.pow(factor, (double) run));
  }

  private static void requirePositive(int deadEnds) {
    if (deadEnds <= 0) {
      throw new IllegalArgumentException("a run of " + deadEnds + " dead ends is too short");
    }
  }
}
