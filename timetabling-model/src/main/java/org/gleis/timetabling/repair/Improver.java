package org.gleis.timetabling.repair;

/**
 * Lowers the soft cost in cycles of cooling. Each is longer than the last, so that easy schools end
 * early, and the final one is stretched to use all the work that is left.
 */
final class Improver {
  private static final int GROWTH = 5;

  // Temperatures, as shares of what a dear soft rule and a cheap one cost.
  private static final double HOT = 0.25;
  private static final double COLD = 0.08;

  // The penalty for a hard rule, as a multiple of the first temperature.
  private static final double PENALTY = 9;
  private static final double PENALTY_STEP = 0.5;
  private static final double PENALTY_RELAX = 0.002;

  private final Annealer annealer;
  private final int roundMoves;
  private final double hot;
  private final double cold;
  private long moves;
  private long cycleRounds = 20;
  private long roundsLeft;
  private boolean isLastCycle;

  Improver(State state, Annealer annealer) {
    this.annealer = annealer;
    roundMoves = Math.max(200, 2 * state.start.length);
    long[] steps = state.problem.softSteps;
    hot = steps.length == 0 ? 1 : HOT * steps[steps.length * 3 / 4];
    cold = steps.length == 0 ? 1 : COLD * steps[steps.length / 10];
  }

  /** Goes on from the state, which breaks no hard rule but may leave lessons out. */
  void restart(int unplacedLessons) {
    annealer.countSoft = true;
    annealer.tolerated = Math.max(annealer.tolerated, unplacedLessons);
    annealer.noteIfBest();
    if (unplacedLessons == 0) {
      annealer.troubles.reset(
          (long) (PENALTY * hot), (long) (PENALTY_STEP * hot) + 1, PENALTY_RELAX);
    } else {
      annealer.troubles.forbid();
    }
  }

  void advance(long deadEndsLeft) {
    double affordable = 0.97 * deadEndsLeft * LocalSearch.MOVES_PER_DEAD_END / roundMoves;
    if (roundsLeft == 0) {
      cycleRounds *= GROWTH;
      roundsLeft = cycleRounds;
      isLastCycle =
          affordable < (1.0 + GROWTH) * cycleRounds && affordable > cycleRounds / (double) GROWTH;
      annealer.temperature = hot;
    }
    double rounds =
        Math.max(1, isLastCycle ? affordable : Math.min(affordable, (double) roundsLeft--));
    annealer.temperature *= Math.pow(cold / annealer.temperature, 1 / rounds);
    annealer.round(roundMoves);
    moves += roundMoves;
  }

  boolean hasBegun() {
    return annealer.bestCost < Long.MAX_VALUE;
  }

  boolean isSolved() {
    return hasBegun() && annealer.tolerated == 0;
  }

  long improvements() {
    return annealer.improvements;
  }

  long bestCost() {
    return annealer.bestCost;
  }

  Snapshot best() {
    return annealer.best;
  }

  long deadEnds() {
    return moves / LocalSearch.MOVES_PER_DEAD_END;
  }
}
