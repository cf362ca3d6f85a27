package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The watchers that the choice of a room can affect, and what they make of it. */
final class RoomInterests {
  private static final int[][] UNKNOWN = new int[0][];

  private final Memberships roomed;

  // By a need's seat and option, the positions of the watchers concerned among those of its unit.
  private final int[][][] concerned;

  RoomInterests(Memberships roomed, int seatCount) {
    this.roomed = roomed;
    concerned = new int[seatCount][][];
    Arrays.fill(concerned, UNKNOWN);
  }

  boolean existFor(int unit) {
    return roomed.watchers[unit].length > 0;
  }

  /** An estimate of what an option costs an absent unit, at these prices of hard and soft rises. */
  double price(int unit, RoomNeed need, int option, int start, double hardPrice, double softPrice) {
    Watcher[] watchers = roomed.watchers[unit];
    if (concerned[need.seat].length == 0) {
      concerned[need.seat] = find(unit, need);
    }
    double price = 0;
    for (int i : concerned[need.seat][option]) {
      int rise = watchers[i].riseFor(roomed.members[unit][i], need, start, need.rooms[option]);
      price += rise * (watchers[i].hard ? hardPrice : softPrice * watchers[i].weight);
    }
    return price;
  }

  private int[][] find(int unit, RoomNeed need) {
    Watcher[] watchers = roomed.watchers[unit];
    int[] all = IntStream.range(0, watchers.length).toArray();
    int[][] byOption = new int[need.rooms.length][];
    for (int option = 0; option < byOption.length; option++) {
      int room = need.rooms[option];
      byOption[option] =
          need.slot == RoomNeed.NO_SLOT
              ? all
              : Arrays.stream(all)
                  .filter(i -> watchers[i].minds(roomed.members[unit][i], need, room))
                  .toArray();
    }
    return byOption;
  }
}
