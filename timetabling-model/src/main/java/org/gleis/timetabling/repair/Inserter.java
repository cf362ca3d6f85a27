package org.gleis.timetabling.repair;

/** Puts a unit where the units that have to leave for it weigh least. */
final class Inserter {
  final Victims victims;
  final RoomPicker rooms;

  /** The units that the last insertion left unplaced, and the starts that they had. */
  final IndexSet ejected;

  final int[] formerStart;

  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final Dice dice;
  private final Relief relief;
  private final double[] weight;

  private final double[] floor;
  private final double[] surcharge;
  private final int[] candidates;
  private final long[] seenAt;
  private long visit;

  private final IndexSet bestVictims;
  private final IndexSet bestRelocated;
  private final int[] bestSeats;
  private int bestStart;
  private double bestPrice;

  Inserter(State state, Journal journal, double[] weight, Dice dice) {
    this.state = state;
    this.journal = journal;
    this.weight = weight;
    this.dice = dice;
    problem = state.problem;
    victims = new Victims(state, weight);
    rooms = new RoomPicker(state, victims, dice);
    relief = new Relief(state, victims, dice);
    ejected = new IndexSet(weight.length);
    formerStart = new int[weight.length];
    floor = new double[state.periods];
    surcharge = new double[state.periods];
    candidates = new int[state.periods];
    seenAt = new long[weight.length];
    bestVictims = new IndexSet(weight.length);
    bestRelocated = new IndexSet(weight.length);
    bestSeats = new int[state.seats.length];
  }

  /**
   * Inserts a unit at its cheapest start, if one costs less than {@code budget}.
   *
   * @param tabu a start to pass over, or {@link Units#NONE}
   * @param noise the largest random amount added to each start's price
   */
  boolean insert(int unit, int tabu, double noise, double budget) {
    int count = 0;
    double softPrice = rooms.softPrice;
    for (int start : problem.starts.of(unit)) {
      double extra = noise * dice.fraction();
      if (softPrice > 0) {
        extra += softPrice * state.timeCost(unit, start);
      }
      double least = extra + directPrice(unit, start);
      if (least < budget && start != tabu) {
        surcharge[start] = extra;
        floor[start] = least;
        candidates[count++] = start;
      }
    }
    bestPrice = budget;
    bestStart = Units.NONE;
    // Rooms and watchers are dear to price, so starts are tried in the order of their lower bounds.
    while (count > 0) {
      int cheapest = 0;
      for (int i = 1; i < count; i++) {
        cheapest = floor[candidates[i]] < floor[candidates[cheapest]] ? i : cheapest;
      }
      int start = candidates[cheapest];
      if (floor[start] >= bestPrice) {
        break;
      }
      candidates[cheapest] = candidates[--count];
      attempt(unit, start, surcharge[start]);
    }
    return commit(unit);
  }

  /** Inserts a unit at one of its starts, if that costs less than {@code budget}. */
  boolean insertAt(int unit, int start, double budget) {
    bestPrice = budget;
    bestStart = Units.NONE;
    attempt(unit, start, 0);
    return commit(unit);
  }

  /** The weight of the units that clash with a start or break a pair rule with it. */
  private double directPrice(int unit, int start) {
    long mark = ++visit;
    double price = 0;
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      for (int cell = lanes[i] + start, end = cell + lanes[i + 1]; cell < end; cell++) {
        int occupant = state.inLane[cell];
        if (occupant >= 0 && seenAt[occupant] != mark) {
          seenAt[occupant] = mark;
          price += weight[occupant];
        }
      }
    }
    for (Edge edge : problem.hardEdges[unit]) {
      int other = state.start[edge.other];
      if (other >= 0 && edge.deviation(start, other) > 0 && seenAt[edge.other] != mark) {
        seenAt[edge.other] = mark;
        price += weight[edge.other];
      }
    }
    return price;
  }

  /** Inserts a unit whatever rules it breaks, unless those that clash are worth over the budget. */
  boolean force(int unit, int start, long[] worth, long budget) {
    victims.begin(unit, false);
    addClashes(unit, start);
    if (!rooms.pickEjecting(unit, start)) {
      return false;
    }
    long price = 0;
    for (int i = 0; i < victims.units.size(); i++) {
      int victim = victims.units.get(i);
      price += victims.relocated.contains(victim) ? 0 : worth[victim];
    }
    if (price > budget) {
      return false;
    }
    keep(unit, start);
    return commit(unit);
  }

  private void addClashes(int unit, int start) {
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      for (int cell = lanes[i] + start, end = cell + lanes[i + 1]; cell < end; cell++) {
        if (state.inLane[cell] >= 0) {
          victims.add(state.inLane[cell]);
        }
      }
    }
  }

  private void addDirectVictims(int unit, int start) {
    addClashes(unit, start);
    for (Edge edge : problem.hardEdges[unit]) {
      int other = state.start[edge.other];
      if (other >= 0 && edge.deviation(start, other) > 0) {
        victims.add(edge.other);
      }
    }
  }

  private void attempt(int unit, int start, double extra) {
    victims.begin(unit, true);
    victims.price = extra;
    addDirectVictims(unit, start);
    boolean found =
        victims.price < bestPrice
            && (problem.needs.of[unit].length == 0 || seat(unit, start))
            && mendWatchers(unit, start);
    victims.putBack();
    if (found && victims.price < bestPrice) {
      keep(unit, start);
    }
  }

  private void keep(int unit, int start) {
    bestPrice = victims.price;
    bestStart = start;
    copy(victims.units, bestVictims);
    copy(victims.relocated, bestRelocated);
    problem.needs.copySeats(unit, state.seats, bestSeats);
  }

  private boolean seat(int unit, int start) {
    if (!rooms.pickEjecting(unit, start)) {
      return false;
    }
    for (RoomNeed need : problem.needs.of[unit]) {
      victims.price += rooms.softPrice * (need.cost(state.seats, start) - need.leastCost);
    }
    return victims.price < bestPrice;
  }

  private boolean mendWatchers(int unit, int start) {
    Watcher[] watchers = state.hard.watchers[unit];
    state.hard.add(unit, start);
    int mended = 0;
    while (mended < watchers.length
        && relief.mend(watchers[mended], state.hard.members[unit][mended], bestPrice)) {
      mended++;
    }
    state.hard.remove(unit);
    return mended == watchers.length;
  }

  private static void copy(IndexSet from, IndexSet to) {
    to.clear();
    for (int i = 0; i < from.size(); i++) {
      to.add(from.get(i));
    }
  }

  private boolean commit(int unit) {
    ejected.clear();
    if (bestStart == Units.NONE) {
      return false;
    }
    for (int i = 0; i < bestVictims.size(); i++) {
      int victim = bestVictims.get(i);
      formerStart[victim] = state.start[victim];
      journal.remove(victim);
    }
    problem.needs.copySeats(unit, bestSeats, state.seats);
    state.place(unit, bestStart);
    for (int i = 0; i < bestVictims.size(); i++) {
      int victim = bestVictims.get(i);
      if (!bestRelocated.contains(victim) || !placeIfFree(victim, formerStart[victim])) {
        ejected.add(victim);
      }
    }
    return true;
  }

  /**
   * Places a unit at one of its starts if nothing has to leave for it, in its old rooms if free.
   */
  boolean placeIfFree(int unit, int start) {
    return rooms.pickFree(unit, start) && placeSeatedIfFree(unit, start);
  }

  /** The same for a unit whose seats name free rooms. */
  boolean placeSeatedIfFree(int unit, int start) {
    if (directPrice(unit, start) > 0) {
      return false;
    }
    state.place(unit, start);
    for (Watcher watcher : state.hard.watchers[unit]) {
      if (watcher.value() > 0) {
        state.remove(unit);
        return false;
      }
    }
    return true;
  }
}
