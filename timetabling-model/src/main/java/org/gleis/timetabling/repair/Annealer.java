package org.gleis.timetabling.repair;

import java.util.Arrays;

/**
 * Simulated annealing over timetables without clashes. Other hard rules may be broken, and units
 * left out, at penalties that grow while they last; that lets it cross between valid timetables
 * that no short chain of valid ones connects.
 */
final class Annealer {
  final Troubles troubles;

  /** The cheapest valid timetable seen, if {@link #bestCost} is finite. */
  final Snapshot best;

  long bestCost = Long.MAX_VALUE;
  double temperature;

  /** Whether soft rules count, or only validity. */
  boolean countSoft;

  private final State state;
  private final Problem problem;
  private final Dice dice;
  private final Journal journal;
  private final Inserter inserter;
  private final KempeChain kempe;
  private final Tabu tabu;
  private final double[] weight;
  private final IndexSet pending;
  double focus = Tune.get("focus", 0.5),
      pIns = Tune.get("pins", 0.2),
      pChain = Tune.get("pchain", 0.0),
      pRoom = Tune.get("proom", 0.1),
      sameDay = Tune.get("sameday", 0.0);
  int depth = (int) Tune.get("depth", 8);
  long accepted;

  Annealer(State state, Dice dice) {
    this.state = state;
    this.dice = dice;
    problem = state.problem;
    journal = new Journal(state);
    weight = new double[state.start.length];
    Arrays.setAll(weight, unit -> problem.units.length[unit]);
    inserter = new Inserter(state, journal, weight, dice);
    kempe = new KempeChain(state, journal, inserter.rooms);
    tabu = new Tabu(weight.length);
    tabu.history = new float[weight.length][state.periods];
    pending = new IndexSet(weight.length);
    troubles = new Troubles(state);
    best = new Snapshot(problem);
  }

  /** Surveys the troubles and tries {@code moves} moves. Without soft rules it stops when valid. */
  void round(int moves) {
    state.settle();
    troubles.survey(countSoft);
    inserter.rooms.softPrice = countSoft ? 0.1 / temperature : 0;
    for (int i = 0; i < moves && (countSoft || bestCost == Long.MAX_VALUE); i++) {
      step();
    }
  }

  private long cost() {
    state.settle();
    return countSoft ? state.penalty + state.softCost : state.penalty;
  }

  private void step() {
    int unit =
        !state.unplaced.isEmpty() && dice.fraction() < pIns
            ? state.unplaced.any(dice)
            : !troubles.units.isEmpty() && dice.fraction() < focus
                ? troubles.units.any(dice)
                : dice.below(weight.length);
    int[] starts = problem.starts.of(unit);
    if (starts.length == 0) {
      return;
    }
    int to = dice.among(starts);
    double kind = dice.fraction();
    boolean absent = state.start[unit] < 0;
    boolean isChain = !absent && kind < pChain;
    boolean isRoom = !absent && !isChain && kind > 1 - pRoom && problem.needs.hasChoice(unit);
    boolean isKempe = !absent && !isChain && !isRoom;
    if (isKempe && !kempe.build(unit, to)) {
      return;
    }
    long allowance = (long) (-temperature * Math.log(1 - dice.fraction()));
    if (isKempe && kempe.leastRise(countSoft) > allowance) {
      return;
    }
    long before = cost();
    boolean made =
        isKempe
            ? kempe.apply()
            : isRoom
                ? changeRoom(unit)
                : isChain ? ejectionChain(unit, to) : force(unit, to, allowance);
    if (made && cost() + journal.absenceRise(troubles.absence) - before <= allowance) {
      journal.commit();
      accepted++;
      noteIfBest();
    } else {
      journal.rollBack();
    }
  }

  void noteIfBest() {
    if (state.softCost < bestCost && state.isValid()) {
      bestCost = state.softCost;
      best.take(state);
    }
  }

  /** Places an absent unit, and leaves out those that clash with it. */
  private boolean force(int unit, int to, long allowance) {
    journal.touch(unit);
    return inserter.force(
        unit,
        to,
        troubles.absence,
        troubles.absence[unit] + allowance + troubles.absence[unit] / 2);
  }

  /** Gives one lesson another room. Whoever is in it has to find a free one. */
  private boolean changeRoom(int unit) {
    int start = state.start[unit];
    RoomNeed[] needs = problem.needs.of[unit];
    RoomNeed need = needs[dice.below(needs.length)];
    int option = dice.below(need.rooms.length);
    int room = need.rooms[option];
    int rival = room < 0 ? Units.NONE : state.inRoom[room * state.periods + start];
    if (rival == State.CLOSED || rival == unit) {
      return false;
    }
    int rivalStart = rival < 0 ? Units.NONE : state.start[rival];
    journal.remove(unit);
    if (rival >= 0) {
      journal.remove(rival);
    }
    if (!inserter.rooms.pickOption(unit, need, option, start)) {
      return false;
    }
    state.place(unit, start);
    if (rival >= 0) {
      if (!inserter.rooms.pickFree(rival, rivalStart)) {
        return false;
      }
      state.place(rival, rivalStart);
    }
    return true;
  }

  /** Moves a unit, and finds new places for those it ejects, and so on, keeping all hard rules. */
  private boolean ejectionChain(int first, int to) {
    journal.remove(first);
    pending.clear();
    boolean going = inserter.insertAt(first, to, 4.5);
    weight[first] = Victims.NEVER;
    for (int steps = 0; going; steps++) {
      for (int i = 0; i < inserter.ejected.size(); i++) {
        pending.add(inserter.ejected.get(i));
      }
      if (pending.isEmpty()) {
        break;
      }
      int unit = pending.any(dice);
      pending.remove(unit);
      going = steps < depth && inserter.insert(unit, tabu, 0.3, pending.size() > 1 ? 1.9 : 2.9);
      // What has moved stays, so that the chain cannot run in a circle.
      weight[unit] = Victims.NEVER;
    }
    for (int i = 0; i < journal.touched.size(); i++) {
      weight[journal.touched.get(i)] = problem.units.length[journal.touched.get(i)];
    }
    return going;
  }
}
