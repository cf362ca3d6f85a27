package org.gleis.kernel.search;

import java.util.SplittableRandom;

/**
 * Simulated annealing for a search that states beforehand what it would accept. While new bests
 * keep coming it asks for improvements. After that it cools in cycles, from a temperature of the
 * size of the last improvements. Higher values are better.
 */
public final class Annealing {
  private static final int PATIENCE = 30;
  private static final int CYCLE = 400;
  // Each cycle that finds no new best starts hotter, to leave a deeper valley.
  private static final double REHEATING = 3;
  private static final int CYCLES_OF_REHEATING = 4;
  private static final double SHARE_OF_FREE_MOVES = 0.4;

  private final SplittableRandom random;
  private long best;
  private double step = 1;
  private long idleTurns;

  public Annealing(long best, SplittableRandom random) {
    this.best = best;
    this.random = random;
  }

  /** Begins a turn with the best value so far, and says whether that is new. */
  public boolean noteBest(long value) {
    boolean better = value > best;
    step = better ? 0.7 * step + 0.3 * (double) (value - best) : step;
    idleTurns = better ? 0 : idleTurns + 1;
    best = value;
    return better;
  }

  /** Whether a cycle ends here, and the next is to begin from the best solution. */
  public boolean returnsToBest() {
    return idleTurns % CYCLE == 0 && random.nextBoolean();
  }

  /** The cycles since the last new best. */
  public long idleCycles() {
    return idleTurns / CYCLE;
  }

  /** The least value to which the search may move from {@code current} in this turn. */
  public long leastAccepted(long current) {
    if (idleTurns < PATIENCE || random.nextDouble() > SHARE_OF_FREE_MOVES) {
      return current + 1;
    }
    double heat = Math.pow(REHEATING, (double) (idleCycles() % CYCLES_OF_REHEATING));
    double temperature = heat * step * (1 - (double) (idleTurns % CYCLE) / CYCLE);
    return current - (long) (-temperature * Math.log(1 - random.nextDouble()));
  }
}
