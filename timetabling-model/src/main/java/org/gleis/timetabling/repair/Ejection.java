package org.gleis.timetabling.repair;

import java.util.Arrays;

/**
 * Weighted ejection. It keeps a partial timetable that breaks no hard rule, and puts one unplaced
 * unit after another where the units that it ejects weigh least. A unit gains weight whenever it
 * has to eject, so the hard ones come to stay and the easy ones move around them.
 */
final class Ejection {
  final double[] weight;
  final Inserter inserter;
  final Snapshot best;

  /** The fewest units that were ever unplaced. */
  int fewest;

  /** The steps that had to eject, or found no start. */
  long deadEnds;

  private final State state;
  private final Journal journal;
  private final Dice dice;
  private final Tabu tabu;
  private final double[] baseWeight;
  private long steps;
  double rel = Tune.get("rel", 1.3),
      slack = Tune.get("slack", 0),
      sb = Tune.get("sb", 1),
      keep = Tune.get("keep", 0);
  double hd = Tune.get("hd", 0.9);
  double decay = Tune.get("decay", 0.99);
  double noise = Tune.get("noise", 0.01);
  int tenure = (int) Tune.get("tenure", 0);
  double tp = Tune.get("tp", 1);
  double hist = Tune.get("hist", 0);
  double mul = Tune.get("mul", 0);
  double lifo = Tune.get("lifo", 0);
  double pb = Tune.get("pb", 0);
  double pn = Tune.get("pn", 0);
  double bump = Tune.get("bump", 1);
  double vbump = Tune.get("vbump", 0);
  double walk = Tune.get("walk", 0);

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
    inserter.rooms.softPrice = softSteps.length == 0 ? 0 : 0.05 / softSteps[softSteps.length - 1];
    tabu = new Tabu(units.count);
    tabu.history = new float[units.count][units.periods];
    best = new Snapshot(state.problem);
    fewest = units.count;
  }

  /** Gives each unplaced unit one try, those with the fewest starts for their size first. */
  void construct() {
    Problem problem = state.problem;
    long[] order = new long[state.unplaced.size()];
    for (int i = 0; i < order.length; i++) {
      int unit = state.unplaced.get(i);
      double size = baseWeight[unit] * (2 + Math.sqrt(problem.lanes.of[unit].length));
      double ease = problem.starts.of(unit).length * (1 + 0.2 * dice.fraction()) / size;
      order[i] = (long) (ease * 1000) << 32 | unit;
    }
    Arrays.sort(order);
    for (long key : order) {
      insert((int) key);
    }
    record();
  }

  /** Takes up to {@code count} steps, and says whether every unit is placed. */
  boolean run(int count) {
    for (int i = 0; i < count && !state.unplaced.isEmpty(); i++) {
      insert(
          lifo > 0 && dice.fraction() < lifo
              ? state.unplaced.get(state.unplaced.size() - 1)
              : state.unplaced.any(dice));
      record();
    }
    return state.unplaced.isEmpty();
  }

  void record() {
    if (state.unplaced.size() < fewest) {
      fewest = state.unplaced.size();
      best.take(state);
    }
  }

  private void insert(int unit) {
    int[] starts = state.problem.starts.of(unit);
    boolean placed =
        walk > 0
            && starts.length > 0
            && dice.fraction() < walk
            && inserter.insertAt(unit, dice.among(starts), Victims.NEVER);
    placed =
        placed
            || inserter.insert(
                unit,
                tabu,
                noise + pn * weight[unit],
                rel > 0 && steps > weight.length ? weight[unit] * rel + slack : Victims.NEVER);
    journal.commit();
    tabu.advance(1);
    IndexSet ejected = inserter.ejected;
    if (!placed || !ejected.isEmpty()) {
      deadEnds++;
      weight[unit] += (placed ? sb : 1) * (bump + mul * weight[unit] + pb * baseWeight[unit]);
      if (placed && hist > 0) tabu.history[unit][state.start[unit]] += (float) hist;
    }
    for (int i = 0; i < ejected.size(); i++) {
      int victim = ejected.get(i);
      weight[victim] += vbump;
      if (tenure > 0 && dice.fraction() < tp)
        tabu.forbid(victim, inserter.formerStart[victim], tenure);
    }
    if (++steps % weight.length == 0) {
      for (int other = 0; other < weight.length; other++) {
        weight[other] = baseWeight[other] + (weight[other] - baseWeight[other]) * decay;
        if (hist > 0 && steps / weight.length % 8 == 0)
          for (int s : state.problem.starts.of(other)) tabu.history[other][s] *= (float) hd;
      }
    }
  }
}
