package org.gleis.timetabling.repair;

import java.util.Arrays;
import org.gleis.timetabling.school.Periods;

/**
 * A partial timetable without clashes, and its costs. It may break other hard rules, at a penalty.
 * The totals are up to date after {@link #settle}.
 */
final class State {
  /** The occupant of a room that is unavailable. */
  static final int CLOSED = -2;

  final Problem problem;
  final int periods;
  final int[] start;

  /** The choice of rooms, laid out by {@link RoomNeeds}. A placed unit's seats must not change. */
  final int[] seats;

  /** The unit in each lane at each period. */
  final int[] inLane;

  /** The unit in each room at each period. */
  final int[] inRoom;

  final IndexSet unplaced;

  /** The sizes of the unplaced units. */
  int unplacedLessons;

  final Watcher[] watchers;
  final Memberships hard;
  final Memberships soft;

  final RoomInterests interests;

  /** What breaking each hard link costs. */
  final long[] linkPenalty;

  /** The cost of the soft rules. */
  long softCost;

  /** The cost of the broken hard rules. */
  long penalty;

  /** Positive exactly if a hard rule is broken. */
  int breaches;

  private final Watcher[] dirty;
  private int dirtyCount;

  State(Problem problem) {
    this.problem = problem;
    Units units = problem.units;
    periods = units.periods;
    start = filled(units.count);
    seats = new int[problem.needs.seatCount()];
    inLane = filled(Math.multiplyExact(problem.lanes.count, periods));
    inRoom = filled(Math.multiplyExact(units.rooms.size(), periods));
    for (int room = 0; room < units.rooms.size(); room++) {
      Periods closed = units.rooms.get(room).unavailable();
      for (int period = 0; period < periods && !closed.isEmpty(); period++) {
        inRoom[room * periods + period] = closed.contains(period) ? CLOSED : Units.NONE;
      }
    }
    unplaced = new IndexSet(units.count);
    for (int unit = 0; unit < units.count; unit++) {
      unplaced.add(unit);
    }
    unplacedLessons = Arrays.stream(units.size).sum();
    watchers = problem.createWatchers(seats);
    hard = new Memberships(units.count, watchers, watcher -> watcher.hard);
    soft = new Memberships(units.count, watchers, watcher -> !watcher.hard);
    interests =
        new RoomInterests(
            new Memberships(units.count, watchers, Watcher::mindsRooms), seats.length);
    linkPenalty = new long[problem.hardLinkCount];
    softCost = problem.fixedCost;
    dirty = new Watcher[watchers.length];
    markDirty(watchers);
    settle();
  }

  private static int[] filled(int length) {
    int[] array = new int[length];
    Arrays.fill(array, Units.NONE);
    return array;
  }

  /** Places a unit, in the rooms of its seats, where nothing clashes with it. */
  void place(int unit, int at) {
    start[unit] = at;
    unplaced.remove(unit);
    occupy(unit, at, unit);
    charge(unit, at, 1);
    hard.add(unit, at);
    soft.add(unit, at);
  }

  void remove(int unit) {
    int at = start[unit];
    start[unit] = Units.NONE;
    unplaced.add(unit);
    occupy(unit, at, Units.NONE);
    charge(unit, at, -1);
    hard.remove(unit);
    soft.remove(unit);
  }

  boolean lanesAreFree(int unit, int at) {
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      for (int cell = lanes[i] + at, end = cell + lanes[i + 1]; cell < end; cell++) {
        if (inLane[cell] >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a lesson could have a room at this start, as things stand. */
  boolean isFree(int room, RoomNeed need, int at) {
    for (int cell = room * periods + at, end = cell + need.length; cell < end; cell++) {
      if (inRoom[cell] != Units.NONE) {
        return false;
      }
    }
    return !need.isBarred(room, at);
  }

  private void occupy(int unit, int at, int occupant) {
    int[] lanes = problem.lanes.of[unit];
    for (int i = 0; i < lanes.length; i += 2) {
      fill(inLane, lanes[i] + at, lanes[i + 1], occupant);
    }
    for (RoomNeed need : problem.needs.of[unit]) {
      for (int part = need.parts[seats[need.seat]].length; part > 0; part--) {
        fill(inRoom, seats[need.seat + part] * periods + at, need.length, occupant);
      }
    }
  }

  private static void fill(int[] table, int from, int length, int occupant) {
    table[from] = occupant;
    for (int i = 1; i < length; i++) {
      table[from + i] = occupant;
    }
  }

  private void charge(int unit, int at, int sign) {
    unplacedLessons -= sign * problem.units.size[unit];
    long cost = timeCost(unit, at);
    for (RoomNeed need : problem.needs.of[unit]) {
      cost += need.cost(seats, at);
    }
    softCost += sign * cost;
    for (Edge edge : problem.hardEdges[unit]) {
      int other = start[edge.other];
      if (other >= 0 && edge.deviation(at, other) > 0) {
        breaches += sign;
        penalty += sign * linkPenalty[edge.id];
      }
    }
    markDirty(hard.watchers[unit]);
    markDirty(soft.watchers[unit]);
  }

  /** The soft cost of a start by itself and against the placed units. */
  long timeCost(int unit, int at) {
    long cost = problem.starts.cost(unit, at);
    for (Edge edge : problem.softEdges[unit]) {
      int other = start[edge.other];
      cost += other < 0 ? 0 : edge.cost * edge.deviation(at, other);
    }
    return cost;
  }

  private void markDirty(Watcher[] changed) {
    for (Watcher watcher : changed) {
      if (!watcher.dirty) {
        watcher.dirty = true;
        dirty[dirtyCount++] = watcher;
      }
    }
  }

  void settle() {
    while (dirtyCount > 0) {
      Watcher watcher = dirty[--dirtyCount];
      watcher.dirty = false;
      int rise = watcher.value() - watcher.settled;
      if (rise != 0) {
        watcher.settled += rise;
        if (watcher.hard) {
          breaches += rise;
          penalty += rise * watcher.weight;
        } else {
          softCost += rise * watcher.weight;
        }
      }
    }
  }

  void setPenalty(Watcher watcher, long weight) {
    penalty += (weight - watcher.weight) * watcher.settled;
    watcher.weight = weight;
  }

  void setPenalty(int unit, Edge edge, long weight) {
    if (isBroken(unit, edge)) {
      penalty += weight - linkPenalty[edge.id];
    }
    linkPenalty[edge.id] = weight;
  }

  boolean isBroken(int unit, Edge edge) {
    return start[unit] >= 0
        && start[edge.other] >= 0
        && edge.deviation(start[unit], start[edge.other]) > 0;
  }

  /** Whether the timetable is whole and breaks no hard rule. */
  boolean isValid() {
    settle();
    return unplaced.isEmpty() && breaches == 0;
  }
}
