package org.gleis.timetabling.repair;

import org.gleis.timetabling.school.Room;

/** Chooses the cheapest rooms for a unit that is not placed, and writes them to its seats. */
final class RoomPicker {
  /** What it costs to send a lesson to another room that is free. */
  private static final double RELOCATION = 0.05;

  /** Greedy choices can corner a unit's other lessons, and random ones then get this many tries. */
  private static final int TRIES = 6;

  private final State state;
  private final Victims victims;
  private final Dice dice;
  private final int[] seats;
  private final int[] bestSeats;
  private final IndexSet taken;
  private final boolean[] isVirtual;

  /** The price of one unit of soft cost. */
  double softPrice;

  private boolean mayEject;
  private double noise;

  RoomPicker(State state, Victims victims, Dice dice) {
    this.state = state;
    this.victims = victims;
    this.dice = dice;
    seats = state.seats;
    bestSeats = new int[seats.length];
    isVirtual = new boolean[state.problem.units.rooms.size()];
    for (int room = 0; room < isVirtual.length; room++) {
      isVirtual[room] = state.problem.units.rooms.get(room).isVirtual();
    }
    taken = new IndexSet(isVirtual.length);
  }

  /** Seats a unit in free rooms, keeping those that it had where they are as good as any. */
  boolean pickFree(int unit, int start) {
    mayEject = false;
    return pick(unit, start);
  }

  /** Seats a unit, and adds those whose rooms it takes to the victims. */
  boolean pickEjecting(int unit, int start) {
    mayEject = true;
    if (!pick(unit, start)) {
      return false;
    }
    for (RoomNeed need : state.problem.needs.of[unit]) {
      for (int part = need.parts[seats[need.seat]].length; part > 0; part--) {
        int from = seats[need.seat + part] * state.periods + start;
        for (int cell = from; cell < from + need.length; cell++) {
          int occupant = state.inRoom[cell];
          if (occupant >= 0 && !victims.units.contains(occupant)) {
            boolean relocates = canRelocate(occupant, seats[need.seat + part]);
            victims.add(occupant, relocates ? RELOCATION : victims.weight[occupant]);
            if (relocates) {
              victims.relocated.add(occupant);
            }
          }
        }
      }
    }
    return true;
  }

  /** Seats one lesson of a unit in a given option, and keeps the unit's other rooms. */
  boolean pickOption(int unit, RoomNeed need, int option, int start) {
    mayEject = false;
    noise = 1;
    taken.clear();
    for (RoomNeed other : state.problem.needs.of[unit]) {
      if (other != need) {
        take(other);
      }
    }
    return seat(need, option, start) < Victims.NEVER;
  }

  private boolean pick(int unit, int start) {
    RoomNeed[] needs = state.problem.needs.of[unit];
    boolean canCorner = needs.length > 1 || (needs.length == 1 && needs[0].width > 2);
    for (int attempt = 0; attempt < (canCorner ? TRIES : 1); attempt++) {
      noise = attempt == 0 ? 0 : 1e3;
      taken.clear();
      int seated = 0;
      while (seated < needs.length && seatBest(unit, needs[seated], start)) {
        take(needs[seated++]);
      }
      if (seated == needs.length) {
        return true;
      }
      if (seated == 0 && needs[0].width <= 2) {
        break;
      }
    }
    return false;
  }

  private void take(RoomNeed need) {
    for (int part = need.parts[seats[need.seat]].length; part > 0; part--) {
      taken.add(seats[need.seat + part]);
    }
  }

  private boolean seatBest(int unit, RoomNeed need, int start) {
    int count = need.rooms.length;
    if (count <= 1) {
      return count == 1 && seat(need, 0, start) < Victims.NEVER;
    }
    double best = Victims.NEVER;
    int option = mayEject ? dice.below(count) : seats[need.seat];
    int first = option;
    for (int left = count;
        left > 0 && best > 0;
        left--, option = option + 1 == count ? 0 : option + 1) {
      if (softPrice * need.cost[option] >= best) {
        continue;
      }
      double price = seat(need, option, start);
      if (price < best) {
        price += softPrice * need.cost(seats, start) + watchedPrice(unit, need, start);
      }
      if (price < best) {
        best = price;
        System.arraycopy(seats, need.seat, bestSeats, need.seat, need.width);
      }
    }
    if (best == Victims.NEVER) {
      seats[need.seat] = first;
      return false;
    }
    System.arraycopy(bestSeats, need.seat, seats, need.seat, need.width);
    return true;
  }

  /** Writes an option and the cheapest real rooms for it to the seats, and gives their price. */
  private double seat(RoomNeed need, int option, int start) {
    seats[need.seat] = option;
    int room = need.rooms[option];
    if (room == Room.NONE) {
      return 0;
    }
    int[][] parts = need.parts[option];
    if (!isVirtual[room]) {
      seats[need.seat + 1] = room;
      return parts[0].length == 0 ? Victims.NEVER : priceOf(need, room, start);
    }
    double price = priceOf(need, room, start) < Victims.NEVER ? 0 : Victims.NEVER;
    int filled = 0;
    for (; filled < parts.length && price < Victims.NEVER; filled++) {
      int[] part = parts[filled];
      double best = Victims.NEVER;
      for (int i = 0, shift = dice.below(part.length); i < part.length && best > 0; i++) {
        int real = part[(i + shift) % part.length];
        double own = priceOf(need, real, start);
        if (own < best) {
          best = own;
          seats[need.seat + 1 + filled] = real;
        }
      }
      price += best;
      if (best == Victims.NEVER) {
        break;
      }
      taken.add(seats[need.seat + 1 + filled]);
    }
    for (; filled > 0; filled--) {
      taken.remove(seats[need.seat + filled]);
    }
    return price;
  }

  private double priceOf(RoomNeed need, int room, int start) {
    if (taken.contains(room) || (need.hasTimedRules() && need.isBarred(room, start))) {
      return Victims.NEVER;
    }
    double price = noise == 0 ? 0 : noise * dice.fraction();
    int from = room * state.periods + start;
    for (int cell = from, last = Units.NONE; cell < from + need.length; cell++) {
      int occupant = state.inRoom[cell];
      if (occupant == Units.NONE || occupant == last) {
        continue;
      }
      if (occupant == State.CLOSED || !mayEject) {
        return Victims.NEVER;
      }
      if (!victims.units.contains(occupant)) {
        price +=
            need.rooms.length > 1 && canRelocate(occupant, room)
                ? RELOCATION
                : victims.weight[occupant];
      }
      last = occupant;
    }
    return price;
  }

  /** An estimate of what the seated room costs under the rules that mind rooms. */
  private double watchedPrice(int unit, RoomNeed need, int start) {
    return state.interests.existFor(unit)
        ? state.interests.price(
            unit, need, seats[need.seat], start, Math.min(victims.weight[unit], 1e3), softPrice)
        : 0;
  }

  /** Whether the lesson of {@code occupant} that is in {@code room} has a free room to go to. */
  private boolean canRelocate(int occupant, int room) {
    if (state.interests.existFor(occupant)) {
      return false;
    }
    int start = state.start[occupant];
    for (RoomNeed need : state.problem.needs.of[occupant]) {
      int[][] parts = need.parts[seats[need.seat]];
      for (int part = 0; part < parts.length; part++) {
        if (seats[need.seat + 1 + part] == room) {
          return anyFree(parts[part], need, start) || anyFree(need.rooms, need, start);
        }
      }
    }
    return false;
  }

  /** Whether a lesson that moves to {@code start} has to take its one real room along. */
  boolean mustKeep(RoomNeed need, int start) {
    if (need.isFixed()) {
      return true;
    }
    int room = need.rooms[seats[need.seat]];
    if (room == Room.NONE || isVirtual[room]) {
      return false;
    }
    taken.clear();
    // Now and then a lesson keeps a room that it could give up, so that wishes are not all lost.
    return state.inRoom[room * state.periods + start] >= 0
        && (dice.below(4) == 0 || !anyFree(need.rooms, need, start));
  }

  private boolean anyFree(int[] rooms, RoomNeed need, int start) {
    for (int room : rooms) {
      if (room == Room.NONE
          || (state.isFree(room, need, start) && !isVirtual[room] && !taken.contains(room))) {
        return true;
      }
    }
    return false;
  }
}
