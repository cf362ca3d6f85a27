package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.state.State;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the soft cost in cycles of cooling. Each is longer than the last, so that easy schools end
 * early, and the final one is stretched to use all the work that is left.
 */
final class CoolingSchedule {
  private static final int GROWTH = 5;
  private static final int ROUNDS_BEFORE_FIRST_GROWTH = 20;

  /** The most of the work left that the first cycle takes. It is there to guide the others. */
  private static final double FIRST_SHARE = 0.125;

  // While it costs more than the first one ended with, the last cycle is too hot. It then goes
  // this many times as fast, up to this share.
  private static final int HURRY = 4;
  private static final double HURRY_UNTIL = 0.5;

  /** The share of the work left that the last cycle plans with, so that it ends cold. */
  private static final double PLANNED = 0.97;

  /** From this share of a cycle on, another timetable may take the place of its own. */
  private static final double COLD_FROM = 0.97;

  // Temperatures, as shares of what a dear soft rule and the cheapest one cost.
  private static final double HOT = 0.5;
  private static final double COLD = 0.11;

  // The least first temperature, as a share of what a mild move of a sample changes.
  private static final double HOT_OF_MOVE = 1;
  private static final int SAMPLE = 2000;

  // The penalty for a hard rule, as a multiple of the first temperature.
  private static final double PENALTY = 9;
  private static final double HIGHEST_PENALTY = 100;
  private static final double FORBIDDING_PENALTY = 2000;
  private static final double PENALTY_STEP = 0.5;
  private static final double PENALTY_RELAX = 0.002;

  // The factors on all penalties after a round that met no valid timetable, and after one that did.
  private static final double TIGHTEN = 1.01;
  private static final double EASE = 0.98;

  /** The surcharge that a soft rule approaches while it is broken, as a multiple of its cost. */
  private static final float SURCHARGE = 3f;

  /** The rounds that surcharges remember. */
  private static final double MEMORY = 700;

  /** In this last share of a cycle the surcharges fade, and the true cost is left. */
  private static final double FADING = 0.15;

  private final State state;
  private final Annealer annealer;
  private final BestState best;
  private final int roundMoves;
  private final double cheapest;
  private final long leastCost;
  private double hot;
  private @Nullable CoolingCurve curve;
  private long moves;
  private long cycleRounds = ROUNDS_BEFORE_FIRST_GROWTH;
  private long roundsLeft;
  private int cycles;
  private boolean isLastCycle;
  private long costAfterFirstCycle;

  /** The share of the present cycle that is done. */
  private double done;

  CoolingSchedule(State state, Annealer annealer) {
    this.state = state;
    this.annealer = annealer;
    best = annealer.best;
    roundMoves = LocalSearch.movesInRound(state);
    long[] steps = state.problem.softSteps;
    hot = steps.length == 0 ? 1 : HOT * steps[steps.length * 3 / 4];
    cheapest = steps.length == 0 ? 1 : steps[0];
    leastCost = (long) (state.problem.leastCost() / Costs.UNIT);
  }

  /** Goes on from the state, which breaks no hard rule but may leave lessons out. */
  void restart(int unplacedLessons) {
    best.tolerate(unplacedLessons);
    best.offer(state);
    if (curve != null) {
      resetPenalties();
    }
  }

  private void resetPenalties() {
    if (best.mustBeWhole()) {
      annealer.penalties.reset(
          (long) (PENALTY * hot), (long) (PENALTY_STEP * hot) + 1, PENALTY_RELAX);
    } else {
      annealer.penalties.forbid((long) (FORBIDDING_PENALTY * hot));
    }
  }

  void advance(long deadEndsLeft) {
    if (curve == null) {
      // One move can touch the rules of hundreds of pupils, so weights alone do not tell its cost.
      long[] changes = annealer.sampleChanges(SAMPLE);
      hot = changes.length == 0 ? hot : Math.max(hot, HOT_OF_MOVE * changes[changes.length / 4]);
      curve = new CoolingCurve(hot, COLD * cheapest);
      resetPenalties();
    }
    double affordable = PLANNED * deadEndsLeft * LocalSearch.MOVES_PER_DEAD_END / roundMoves;
    if (roundsLeft == 0) {
      if (++cycles == 2) {
        costAfterFirstCycle = best.cost();
      }
      cycleRounds *= GROWTH;
      roundsLeft = cycleRounds;
      isLastCycle =
          cycles > 1
              && affordable < (1.0 + GROWTH) * cycleRounds
              && affordable > cycleRounds / (double) GROWTH;
      done = 0;
      curve.plan(
          roundMoves * (isLastCycle ? affordable : Math.min(affordable, (double) cycleRounds)),
          Math.max((double) (best.cost() - leastCost), cheapest));
    }
    if (cycles == 1) {
      roundsLeft = Math.min(roundsLeft, (long) (FIRST_SHARE * affordable) + 1);
    }
    double rounds =
        Math.max(1, isLastCycle ? affordable : Math.min(affordable, (double) roundsLeft--));
    boolean hurries = isLastCycle && done < HURRY_UNTIL && state.softCost() > costAfterFirstCycle;
    done += (1 - done) / (hurries ? Math.max(1, rounds / HURRY) : rounds);
    boolean fades = done > 1 - FADING;
    state.surcharges.adapt(
        state, (float) (fades ? Math.min(1, 2 / rounds) : 1 / MEMORY), fades ? 0 : SURCHARGE);
    long valid = best.validStates();
    curve.record(roundMoves, annealer.round(roundMoves, curve.temperatureAt(done), true));
    if (best.mustBeWhole()) {
      annealer.penalties.drift(
          best.validStates() > valid ? EASE : TIGHTEN, PENALTY * hot, HIGHEST_PENALTY * hot);
    }
    moves += roundMoves;
  }

  boolean isCold() {
    return done >= COLD_FROM;
  }

  long deadEnds() {
    return moves / LocalSearch.MOVES_PER_DEAD_END;
  }
}
