package org.gleis.timetabling.repair;

import java.util.Arrays;

/**
 * Simulated annealing over timetables without clashes. Other hard rules may be broken, and units
 * left out, at penalties that grow while they last; that lets it cross between valid timetables
 * that no short chain of valid ones connects.
 */
final class Annealer {
  /** The share of moves that go to an unplaced unit, and of the rest, to a troubled one. */
  private static final double FOCUS = 0.5;

  // The shares of the kinds of move; the rest are Kempe chains.
  private static final double EJECTION_CHAINS = 0.03;
  private static final double ROOM_CHANGES = 0.1;

  final Troubles troubles;

  /** The best timetable seen that breaks no hard rule, if {@link #bestCost} is finite. */
  final Snapshot best;

  long bestCost = Long.MAX_VALUE;

  /** The most lessons that a best timetable may leave out. It falls to those that it does. */
  int tolerated;

  /** How often the best timetable has changed. */
  long improvements;

  /** How often a move has led to a valid timetable. */
  long validStates;

  double temperature;

  /** Whether soft rules count, or only validity. */
  boolean countSoft;

  private final State state;
  private final Problem problem;
  private final Dice dice;
  private final Journal journal;
  private final Inserter inserter;
  private final KempeChain kempe;

  private final Reshuffle reshuffle;

  Annealer(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    problem = state.problem;
    journal = new Journal(state);
    reshuffle = new Reshuffle(state, journal, dice);
    inserter = reshuffle.inserter;
    kempe = new KempeChain(state, journal, inserter.rooms);

    troubles = new Troubles(state);
    best = new Snapshot(problem);
  }

  /** Surveys the troubles and tries {@code moves} moves. Without soft rules it stops when valid. */
  void round(int moves) {
    state.settle();
    troubles.survey(countSoft);
    inserter.rooms.softPrice = countSoft ? 0.1 / temperature : 0;
    for (int i = 0;
        i < moves && state.start.length > 0 && (countSoft || bestCost == Long.MAX_VALUE);
        i++) {
      step();
    }
  }

  /**
   * By how much some random moves that break no hard rule would change the soft cost, ascending.
   */
  long[] sampleChanges(int tries) {
    long[] changes = new long[tries];
    int count = 0;
    state.settle();
    long before = state.softCost;
    int breaches = state.breaches;
    for (int i = 0; i < tries && state.start.length > 0; i++) {
      int unit = dice.below(state.start.length);
      if (state.start[unit] >= 0
          && kempe.build(unit, dice.among(problem.starts.of(unit)), side(unit))) {
        boolean made = kempe.apply();
        state.settle();
        if (made && state.breaches <= breaches && state.softCost != before) {
          changes[count++] = Math.abs(state.softCost - before);
        }
        journal.rollBack();
      }
    }
    Arrays.sort(changes, 0, count);
    return Arrays.copyOf(changes, count);
  }

  private long cost() {
    state.settle();
    return countSoft ? state.penalty + state.softCost : state.penalty;
  }

  private int pickUnit() {
    if (!state.unplaced.isEmpty() && dice.fraction() < FOCUS) {
      return state.unplaced.any(dice);
    }
    return !troubles.units.isEmpty() && dice.fraction() < FOCUS
        ? troubles.units.any(dice)
        : dice.below(state.start.length);
  }

  /** The rise in cost that the next move may cause. Drawn first, it lets most moves fail early. */
  private long drawAllowance() {
    return (long) (-temperature * Math.log(1 - dice.fraction()));
  }

  private void step() {
    int unit = pickUnit();
    int[] starts = problem.starts.of(unit);
    if (starts.length == 0) {
      return;
    }
    int to = dice.among(starts);
    double kind = dice.fraction();
    long before = cost();
    if (state.start[unit] < 0) {
      long allowance = drawAllowance();
      journal.touch(unit);
      long budget = allowance + troubles.absence[unit] * 3 / 2;
      judge(inserter.force(unit, to, troubles.absence, budget), before + allowance);
    } else if (kind < EJECTION_CHAINS) {
      judge(reshuffle.ejectionChain(unit, to), before + drawAllowance());
    } else if (kind > 1 - ROOM_CHANGES && problem.needs.hasChoice(unit)) {
      judge(reshuffle.changeRoom(unit), before + drawAllowance());
    } else if (kempe.build(unit, to, side(unit))) {
      long allowance = drawAllowance();
      if (kempe.leastRise(countSoft) <= allowance) {
        judge(kempe.apply(), before + allowance);
      }
    }
  }

  /** A period that is half of a double lesson mostly takes the other half along. */
  private int side(int unit) {
    return problem.units.siblings[unit].length == 0 ? 0 : dice.below(3) - 1;
  }

  private void judge(boolean made, long highestCost) {
    if (made && cost() + journal.absenceRise(troubles.absence) <= highestCost) {
      journal.commit();
      noteIfBest();
    } else {
      journal.rollBack();
    }
  }

  void noteIfBest() {
    state.settle();
    int unplaced = state.unplacedLessons;
    validStates += state.breaches + unplaced == 0 ? 1 : 0;
    if (state.breaches == 0
        && (unplaced < tolerated || (unplaced == tolerated && state.softCost < bestCost))) {
      tolerated = unplaced;
      improvements++;
      bestCost = state.softCost;
      best.take(state);
    }
  }
}
