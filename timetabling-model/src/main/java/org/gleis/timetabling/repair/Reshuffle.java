package org.gleis.timetabling.repair;

/**
 * The annealer's moves beside Kempe chains. One that fails leaves the journal to be rolled back.
 */
final class Reshuffle {
  private static final int DEPTH = 8;
  private static final double NOISE = 0.3;

  // The periods that a step may eject. A chain that fans out further hardly ever closes.
  private static final double FIRST_BUDGET = 4.5;
  private static final double BUDGET = 2.9;
  private static final double CROWDED_BUDGET = 1.9;

  final Inserter inserter;
  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final Dice dice;
  private final double[] weight;
  private final IndexSet pending;

  Reshuffle(State state, Journal journal, Dice dice) {
    this.state = state;
    this.journal = journal;
    this.dice = dice;
    problem = state.problem;
    weight = new double[state.start.length];
    for (int unit = 0; unit < weight.length; unit++) {
      weight[unit] = problem.units.length[unit];
    }
    inserter = new Inserter(state, journal, weight, dice);
    pending = new IndexSet(weight.length);
  }

  /** Gives one lesson another room. Whoever is in it has to find a free one. */
  boolean changeRoom(int unit) {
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
  boolean ejectionChain(int first, int to) {
    journal.remove(first);
    pending.clear();
    boolean going = inserter.insertAt(first, to, FIRST_BUDGET);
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
      going =
          steps < DEPTH
              && inserter.insert(
                  unit, Units.NONE, NOISE, pending.size() > 1 ? CROWDED_BUDGET : BUDGET);
      // What has moved stays, so that the chain cannot run in a circle.
      weight[unit] = Victims.NEVER;
    }
    for (int i = 0; i < journal.touched.size(); i++) {
      weight[journal.touched.get(i)] = problem.units.length[journal.touched.get(i)];
    }
    return going;
  }
}
