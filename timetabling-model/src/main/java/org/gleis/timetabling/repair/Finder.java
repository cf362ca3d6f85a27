package org.gleis.timetabling.repair;

import org.gleis.timetabling.timetable.Timetable;

/**
 * Looks for a first valid timetable, in cycles of growing length. A cycle runs weighted ejection in
 * each temper, and then annealing on the hard rules alone, which is better where gaps are tight.
 * Each has a timetable of its own, and now and then ejection starts over from the annealer's.
 */
final class Finder {
  private static final int SLICE = 200;
  private static final double FIRST_STEPS_PER_UNIT = 100;
  private static final double GROWTH = 1.4;
  private static final Temper[] TEMPERS = {
    Temper.NIMBLE, Temper.PUSHY, Temper.NIMBLE, Temper.PATIENT, Temper.FORCEFUL
  };

  /** The moves of annealing for each step of a phase of ejection, which they cost far less than. */
  private static final int ANNEALING_MOVES = 20;

  private static final long PENALTY = 1_000_000;
  private static final double HOT = PENALTY / 5.0;
  private static final long PENALTY_STEP = PENALTY / 140;
  private static final double PENALTY_RELAX = 3e-4;

  private final Ejection ejection;
  private final Annealer annealer;
  private final State annealed;
  private final Snapshot handover;
  private final int roundMoves;
  private boolean constructed;
  private int cycle;
  private int phase;
  private double phaseSteps;
  private double done;
  private long moves;

  Finder(State annealed, Annealer annealer, Dice dice) {
    this.annealed = annealed;
    this.annealer = annealer;
    ejection = new Ejection(new State(annealed.problem), dice);
    handover = new Snapshot(annealed.problem);
    roundMoves = Math.min(LocalSearch.LONGEST_SLICE, Math.max(SLICE, 2 * annealed.start.length));
    phaseSteps = FIRST_STEPS_PER_UNIT * Math.max(10, annealed.start.length);
  }

  /** Goes on from a timetable, and says whether the annealer's state now holds a valid one. */
  boolean adopt(Timetable timetable) {
    Adoption.adopt(timetable, ejection.state, ejection.inserter);
    ejection.record();
    return handOverIfValid();
  }

  /** Works for one slice, and says whether the annealer's state now holds a valid timetable. */
  boolean advance() {
    if (!constructed) {
      constructed = ejection.construct(LocalSearch.LONGEST_SLICE / 4);
    } else if (phase < TEMPERS.length) {
      ejection.temper = TEMPERS[phase];
      ejection.run(SLICE);
      done += SLICE / phaseSteps;
    } else {
      annealer.temperature = HOT / (1 + done);
      annealer.round(roundMoves);
      moves += roundMoves;
      done += roundMoves / (ANNEALING_MOVES * phaseSteps);
      if (annealed.isValid()) {
        return true;
      } else if (annealed.breaches == 0) {
        ejection.record(annealed);
      }
    }
    if (handOverIfValid()) {
      return true;
    }
    if (done >= 1) {
      nextPhase();
    }
    return false;
  }

  private void nextPhase() {
    done = 0;
    // Wishes can hold a lesson in the very place that keeps another out.
    ejection.inserter.rooms.softPrice = 0;
    if (++phase == TEMPERS.length && cycle == 0) {
      ejection.best.restore(annealed);
      annealer.troubles.reset(PENALTY, PENALTY_STEP, PENALTY_RELAX);
    } else if (phase > TEMPERS.length) {
      phase = 0;
      phaseSteps *= GROWTH;
      if (++cycle % 2 == 1) {
        handover.take(annealed);
        Adoption.adopt(handover.toTimetable(), ejection.state, ejection.inserter);
        ejection.record();
      }
    }
  }

  private boolean handOverIfValid() {
    if (!ejection.state.isValid()) {
      return false;
    }
    handover.take(ejection.state);
    handover.restore(annealed);
    return true;
  }

  /** Gives the annealer's state the fullest timetable that breaks no hard rule. */
  void handOverBest() {
    ejection.best.restore(annealed);
  }

  Snapshot best() {
    return ejection.best;
  }

  int fewestUnplaced() {
    return ejection.fewest;
  }

  long deadEnds() {
    return ejection.deadEnds + moves / LocalSearch.MOVES_PER_DEAD_END;
  }
}
