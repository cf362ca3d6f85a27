package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.jspecify.annotations.Nullable;

/** The room needs of all units, and the layout of their seats. */
final class RoomNeeds {
  /** Each unit's needs, those with the fewest rooms first. */
  final RoomNeed[][] of;

  /** A unit's seats run from its entry up to the next unit's. */
  final int[] firstSeat;

  private final @Nullable RoomNeed[] byLesson;

  RoomNeeds(Units units, List<Choices> choices) {
    of = new RoomNeed[units.count][];
    firstSeat = new int[units.count + 1];
    byLesson = new RoomNeed[units.unitOf.length];
    int[][][] partsByRoom = RoomNeed.partsByRoom(units.school.rooms());
    int seat = 0;
    for (int unit = 0; unit < units.count; unit++) {
      List<RoomNeed> needs = new ArrayList<>();
      for (int lesson : units.lessonsOf[unit]) {
        Choices own = choices.get(lesson);
        if (own.needsRoom() || !own.rooms().isEmpty()) {
          RoomNeed need = new RoomNeed(units, lesson, own, seat, partsByRoom);
          seat += need.width;
          needs.add(need);
          byLesson[lesson] = need;
        }
      }
      if (needs.size() > 1) {
        needs.sort(
            Comparator.comparingInt(
                need ->
                    choices.get(need.lesson).needsRoom() ? need.rooms.length : Integer.MAX_VALUE));
      }
      of[unit] = needs.toArray(new RoomNeed[0]);
      firstSeat[unit + 1] = seat;
    }
  }

  @Nullable RoomNeed ofLesson(int lesson) {
    return byLesson[lesson];
  }

  int roomOf(int lesson, int[] seats) {
    RoomNeed need = byLesson[lesson];
    return need == null ? Room.NONE : need.rooms[seats[need.seat]];
  }

  boolean hasChoice(int unit) {
    for (RoomNeed need : of[unit]) {
      if (!need.isFixed()) {
        return true;
      }
    }
    return false;
  }

  int seatCount() {
    return firstSeat[firstSeat.length - 1];
  }

  void copySeats(int unit, int[] from, int[] to) {
    for (int seat = firstSeat[unit]; seat < firstSeat[unit + 1]; seat++) {
      to[seat] = from[seat];
    }
  }
}
