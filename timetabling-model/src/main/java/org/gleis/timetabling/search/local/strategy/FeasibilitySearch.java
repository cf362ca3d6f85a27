package org.gleis.timetabling.search.local.strategy;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.timetable.Timetable;

/**
 * Looks for a first valid timetable, in cycles of growing length. A cycle runs weighted ejection
 * under each of its settings, and then annealing on the hard rules alone, which is better where
 * gaps are tight. Each has a state of its own, and now and then ejection starts over from the
 * annealer's.
 */
final class FeasibilitySearch {
  private static final int SLICE = 200;
  private static final double FIRST_STEPS_PER_BLOCK = 100;

  /** A smaller school gets the steps of one with this many blocks. */
  private static final int FEWEST_BLOCKS = 10;

  private static final double GROWTH = 1.4;
  private static final List<EjectionSettings> PHASES =
      List.of(
          EjectionSettings.SHORT_MEMORY,
          EjectionSettings.NO_BUDGET,
          EjectionSettings.HIGH_GAIN,
          EjectionSettings.MANY_CHAINS,
          EjectionSettings.LONG_MEMORY);

  /** The least share of its steps that a phase keeps, however badly it did in the last cycle. */
  private static final double LEAST_SHARE = 0.15;

  /** The moves of annealing for each step of a phase of ejection, which they cost far less than. */
  private static final int ANNEALING_MOVES = 20;

  private static final long PENALTY = 1_000_000;
  private static final double FIRST_TEMPERATURE = PENALTY / 5.0;
  private static final long PENALTY_STEP = PENALTY / 140;
  private static final double PENALTY_RELAX = 3e-4;

  private final WeightedEjection ejection;
  private final Annealer annealer;
  private final State annealed;
  private final Snapshot handover;

  /** By phase, annealing last: the fewest unplaced lessons and breaches in its second half. */
  private final int[] fewestFaults = new int[PHASES.size() + 1];

  /** By phase, the share of a full phase's steps that it gets in this cycle. */
  private final double[] shares = new double[PHASES.size() + 1];

  private boolean constructed;
  private int cycle;
  private int phase;
  private double phaseSteps;

  /** The share of the present phase that is done. */
  private double done;

  private long moves;

  FeasibilitySearch(WeightedEjection ejection, State annealed, Annealer annealer) {
    this.ejection = ejection;
    this.annealed = annealed;
    this.annealer = annealer;
    handover = new Snapshot(annealed.problem);
    Arrays.fill(fewestFaults, Integer.MAX_VALUE);
    Arrays.fill(shares, 1);
    phaseSteps = FIRST_STEPS_PER_BLOCK * Math.max(FEWEST_BLOCKS, annealed.blockCount());
  }

  /** Goes on from a timetable, and says whether the annealer's state now holds a valid one. */
  boolean adopt(Timetable timetable) {
    ejection.adopt(timetable);
    return ejection.handOverIfValid(handover, annealed);
  }

  /** Works for one slice, and says whether the annealer's state now holds a valid timetable. */
  boolean advance() {
    if (!constructed) {
      constructed = ejection.construct(LocalSearch.LONGEST_SLICE / 4);
    } else if (phase < PHASES.size()) {
      ejection.run(SLICE, PHASES.get(phase));
      done += SLICE / (shares[phase] * phaseSteps);
      note(ejection.unplacedLessons());
    } else {
      int roundMoves = LocalSearch.movesInRound(annealed);
      annealer.round(roundMoves, FIRST_TEMPERATURE / (1 + done), false);
      moves += roundMoves;
      done += roundMoves / (ANNEALING_MOVES * shares[phase] * phaseSteps);
      annealed.settle();
      note(annealed.unplacedLessons() + annealed.breaches());
      if (annealed.isValid()) {
        return true;
      } else if (annealed.breaches() == 0) {
        ejection.record(annealed);
      }
    }
    if (ejection.handOverIfValid(handover, annealed)) {
      return true;
    } else if (done >= 1) {
      nextPhase();
    }
    return false;
  }

  /** The first half of a phase still shows what the one before it did. */
  private void note(long faults) {
    if (done >= 0.5) {
      fewestFaults[phase] = (int) Math.min(fewestFaults[phase], faults);
    }
  }

  private void nextPhase() {
    done = 0;
    ejection.ignoreWishes();
    if (++phase == PHASES.size() && cycle == 0) {
      ejection.fullest().restore(annealed);
      annealer.penalties.reset(PENALTY, PENALTY_STEP, PENALTY_RELAX);
    } else if (phase > PHASES.size()) {
      phase = 0;
      phaseSteps *= GROWTH;
      shareOut();
      if (++cycle % 2 == 1) {
        handover.take(annealed);
        ejection.adopt(handover.toTimetable());
      }
    }
  }

  /** Gives the next cycle's steps mostly to the phases that came nearest to a timetable. */
  private void shareOut() {
    double best = Ints.min(fewestFaults);
    for (int each = 0; each < shares.length; each++) {
      double ratio = (best + 1) / (fewestFaults[each] + 1.0);
      shares[each] = Math.max(LEAST_SHARE, 2 * ratio * ratio);
    }
    Arrays.fill(fewestFaults, Integer.MAX_VALUE);
  }

  long deadEnds() {
    return ejection.deadEnds() + moves / LocalSearch.MOVES_PER_DEAD_END;
  }
}
