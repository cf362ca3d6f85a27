package org.gleis.kernel.search;

/** Puts better solutions and better bounds on one scale, on which an ordinary success is 1. */
public final class Gains {
  // Closing this part of the gap from the bound's side counts as much as one better solution.
  private static final double ORDINARY_CLOSING = 0.2;
  private static final double MOST_FOR_A_SOLUTION = 3;

  private double ordinaryStep;
  private double sum;

  /** Counts a solution's value, against the best before it or {@code Long.MIN_VALUE}. */
  public void noteSolution(long best, long value) {
    if (best != Long.MIN_VALUE && value > best) {
      double step = (double) (value - best);
      ordinaryStep = ordinaryStep == 0 ? step : 0.75 * ordinaryStep + 0.25 * step;
      sum += Math.min(MOST_FOR_A_SOLUTION, step / ordinaryStep);
    }
  }

  /** Counts a fall of the upper bound. */
  public void noteBound(long best, long before, long after) {
    if (best != Long.MIN_VALUE && after < before) {
      sum += Math.min(1, (double) (before - after) / (double) (before - best) / ORDINARY_CLOSING);
    }
  }

  /** What was gained since the last call. */
  public double take() {
    double taken = sum;
    sum = 0;
    return taken;
  }
}
