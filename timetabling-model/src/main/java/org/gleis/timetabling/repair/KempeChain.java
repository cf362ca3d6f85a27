package org.gleis.timetabling.repair;

/**
 * Moves a unit to another start, what it clashes with there the opposite way, and so on until
 * nothing clashes. A plain move and a swap are the shortest such chains.
 */
final class KempeChain {
  /** Longer chains are dear to try and almost never kept. */
  private static final int LONGEST = 16;

  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final RoomPicker rooms;
  private final IndexSet chain;

  // Each unit's start after the move; it is the state's start for a unit outside the chain.
  private final int[] target;
  private int forward;
  private int backward;
  private int origin;
  private int side;

  KempeChain(State state, Journal journal, RoomPicker rooms) {
    this.state = state;
    this.journal = journal;
    this.rooms = rooms;
    problem = state.problem;
    chain = new IndexSet(state.start.length);
    target = new int[state.start.length];
  }

  /**
   * Finds the chain that takes a placed unit to {@code to}, if all its units may go along.
   *
   * @param side 0, or the side on which a sibling next to the unit goes along. The same then holds
   *     for all siblings in these two periods and in the two that they go to.
   */
  boolean build(int unit, int to, int side) {
    forward = to - state.start[unit];
    if (forward == 0) {
      return false;
    }
    origin = state.start[unit];
    this.side = Math.abs(forward) > 1 && siblingAt(unit, origin + side) != Units.NONE ? side : 0;
    // A long unit that moves a little is jumped over by what it displaces.
    backward = -Integer.signum(forward) * Math.max(Math.abs(forward), problem.units.length[unit]);
    chain.clear();
    join(unit, forward);
    for (int i = 0; i < chain.size(); i++) {
      if (i == LONGEST || !follow(chain.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean join(int unit, int shift) {
    if (!chain.add(unit)) {
      return true;
    }
    target[unit] = state.start[unit] + shift;
    return problem.starts.allows(unit, target[unit]);
  }

  private boolean follow(int unit) {
    int to = target[unit];
    int shift = to - state.start[unit];
    int opposite = shift == forward ? backward : forward;
    if (side != 0) {
      int from = state.start[unit];
      int sibling =
          siblingAt(unit, from == origin || from == origin + forward ? from + side : from - side);
      if (sibling != Units.NONE && !join(sibling, shift)) {
        return false;
      }
    }
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      if (!displace(state.inLane, lanes[i] + to, lanes[i + 1], opposite)) {
        return false;
      }
    }
    for (RoomNeed need : problem.needs.of[unit]) {
      if (rooms.mustKeep(need, to)
          && !displace(
              state.inRoom,
              state.seats[need.seat + 1] * state.periods + to,
              need.length,
              opposite)) {
        return false;
      }
    }
    for (Edge edge : problem.hardEdges[unit]) {
      int other = state.start[edge.other];
      if (edge.binds
          && other >= 0
          && edge.deviation(to, other) > 0
          && edge.deviation(to - shift, other) == 0
          && !join(edge.other, shift)) {
        return false;
      }
    }
    return true;
  }

  private int siblingAt(int unit, int period) {
    for (int sibling : problem.units.siblings[unit]) {
      if (state.start[sibling] == period && period >= 0) {
        return sibling;
      }
    }
    return Units.NONE;
  }

  private boolean displace(int[] table, int from, int length, int shift) {
    for (int cell = from; cell < from + length; cell++) {
      int occupant = table[cell];
      if (occupant == State.CLOSED || (occupant >= 0 && !join(occupant, shift))) {
        return false;
      }
    }
    return true;
  }

  /** A lower bound on the rise in cost, found without touching the state. */
  long leastRise(boolean countSoft) {
    long rise = 0;
    for (int i = 0; i < chain.size(); i++) {
      int unit = chain.get(i);
      rise +=
          pairRise(unit, problem.hardEdges[unit], true) - settledCost(state.hard.watchers[unit]);
      if (countSoft) {
        rise +=
            pairRise(unit, problem.softEdges[unit], false) - settledCost(state.soft.watchers[unit]);
        rise +=
            problem.starts.cost(unit, target[unit]) - problem.starts.cost(unit, state.start[unit]);
        for (RoomNeed need : problem.needs.of[unit]) {
          rise -= need.cost(state.seats, state.start[unit]) - need.leastCost;
        }
      }
    }
    return rise;
  }

  private long pairRise(int unit, Edge[] edges, boolean hard) {
    long rise = 0;
    for (Edge edge : edges) {
      int other = state.start[edge.other];
      boolean alsoMoves = chain.contains(edge.other);
      if (other >= 0 && !(alsoMoves && edge.other < unit)) {
        int before = edge.deviation(state.start[unit], other);
        int after = edge.deviation(target[unit], alsoMoves ? target[edge.other] : other);
        if (before != after) {
          rise +=
              hard
                  ? state.linkPenalty[edge.id] * (Math.min(1, after) - Math.min(1, before))
                  : edge.cost * (after - before);
        }
      }
    }
    return rise;
  }

  private static long settledCost(Watcher[] watchers) {
    long cost = 0;
    for (Watcher watcher : watchers) {
      cost += watcher.settled * watcher.weight;
    }
    return cost;
  }

  /** Makes the move in the journal. If it fails, the journal has to be rolled back. */
  boolean apply() {
    for (int i = 0; i < chain.size(); i++) {
      journal.remove(chain.get(i));
    }
    for (int i = 0; i < chain.size(); i++) {
      int unit = chain.get(i);
      if (!state.lanesAreFree(unit, target[unit]) || !rooms.pickFree(unit, target[unit])) {
        return false;
      }
      state.place(unit, target[unit]);
    }
    return true;
  }
}
