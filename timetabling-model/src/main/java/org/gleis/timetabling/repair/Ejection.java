package org.gleis.timetabling.repair;

import java.util.Arrays;

/**
 * Weighted ejection. It keeps a partial timetable that breaks no hard rule, and puts one unplaced
 * unit after another where the units that it ejects weigh least. A unit gains weight whenever it
 * has to eject, so the hard ones come to stay and the easy ones move around them.
 */
final class Ejection {
  final State state;
  final Inserter inserter;
  final Snapshot best;
  Temper temper = Temper.NIMBLE;

  /** The fewest lessons that were ever unplaced. */
  int fewest;

  /** The steps that had to eject, or found no start. */
  long deadEnds;

  private final Journal journal;
  private final Dice dice;
  private final Tabu tabu;
  private final double[] weight;
  private final double[] baseWeight;
  private int stepsToDecay;
  private long[] firstTries = new long[0];
  private int tried;

  Ejection(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    Units units = state.problem.units;
    baseWeight = new double[units.count];
    for (int unit = 0; unit < units.count; unit++) {
      for (int lesson : units.lessonsOf[unit]) {
        baseWeight[unit] += units.lessonLength[lesson];
      }
    }
    weight = baseWeight.clone();
    journal = new Journal(state);
    inserter = new Inserter(state, journal, weight, dice);
    long[] softSteps = state.problem.softSteps;
    // Soft rules only decide between starts that eject about the same.
    inserter.rooms.softPrice = softSteps.length == 0 ? 0 : 0.2 / softSteps[softSteps.length - 1];
    tabu = new Tabu(units.count);
    best = new Snapshot(state.problem);
    fewest = state.unplacedLessons;
  }

  /**
   * Gives up to {@code count} more unplaced units their one try, and says whether all have had it.
   */
  boolean construct(int count) {
    if (tried == 0) {
      firstTries = hardestFirst();
    }
    for (int end = Math.min(firstTries.length, tried + count); tried < end; tried++) {
      if (state.unplaced.contains((int) firstTries[tried])) {
        insert((int) firstTries[tried], 0.01, Victims.NEVER);
      }
    }
    record();
    return tried == firstTries.length;
  }

  /** The unplaced units in the low halves, those with the fewest starts for their size first. */
  private long[] hardestFirst() {
    Problem problem = state.problem;
    long[] order = new long[state.unplaced.size()];
    for (int i = 0; i < order.length; i++) {
      int unit = state.unplaced.get(i);
      double size = baseWeight[unit] * (2 + Math.sqrt(problem.lanes.of[unit].length));
      double ease = problem.starts.of(unit).length * (1 + 0.2 * dice.fraction()) / size;
      order[i] = (long) (ease * 1000) << 32 | unit;
    }
    Arrays.sort(order);
    return order;
  }

  /** Takes up to {@code count} steps. */
  void run(int count) {
    for (int i = 0; i < count && !state.unplaced.isEmpty(); i++) {
      int unit = state.unplaced.any(dice);
      insert(unit, temper.noise * weight[unit], temper.reach * weight[unit]);
      record();
    }
  }

  void record() {
    record(state);
  }

  /** Keeps a state that breaks no hard rule, if it is the fullest so far. */
  void record(State seen) {
    if (seen.unplacedLessons < fewest) {
      fewest = seen.unplacedLessons;
      best.take(seen);
    }
  }

  private void insert(int unit, double noise, double budget) {
    boolean placed = inserter.insert(unit, tabu.startOf(unit), noise, budget);
    journal.commit();
    tabu.advance();
    IndexSet ejected = inserter.ejected;
    if (!placed || !ejected.isEmpty()) {
      deadEnds++;
      weight[unit] += temper.gain;
    }
    for (int i = 0; i < ejected.size(); i++) {
      if (dice.fraction() < temper.tabu) {
        tabu.forbid(ejected.get(i), inserter.formerStart[ejected.get(i)], temper.tabu == 1 ? 2 : 1);
      }
    }
    if (--stepsToDecay <= 0) {
      stepsToDecay = weight.length;
      for (int other = 0; other < weight.length; other++) {
        weight[other] = baseWeight[other] + (weight[other] - baseWeight[other]) * temper.memory;
      }
    }
  }
}
