package org.gleis.timetabling.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staffing;
import org.jspecify.annotations.Nullable;

/**
 * The room needs of all units, and the layout of their seats. The slots of courses count as needs,
 * and the resources that may fill them as rooms.
 */
final class RoomNeeds {
  /** Each unit's needs, those with the fewest rooms first. */
  final RoomNeed[][] of;

  /** A unit's seats run from its entry up to the next unit's. */
  final int[] firstSeat;

  private final Units units;
  private final @Nullable RoomNeed[] byLesson;
  private final Map<Integer, List<RoomNeed>> slotsByLesson = new HashMap<>();
  private final BitSet assignable = new BitSet();
  private final Set<Staffing.Post> required = new HashSet<>();
  private final int[][][] partsByRoom;
  private int seat;

  RoomNeeds(Units units, List<Choices> choices) {
    this.units = units;
    of = new RoomNeed[units.count][];
    firstSeat = new int[units.count + 1];
    byLesson = new RoomNeed[units.unitOf.length];
    partsByRoom = RoomNeed.partsByRoom(units.rooms);
    surveySlots(units.school);
    for (int unit = 0; unit < units.count; unit++) {
      List<RoomNeed> needs = new ArrayList<>();
      for (int lesson : units.lessonsOf[unit]) {
        Choices own = choices.get(lesson);
        if (units.school.hasCourses()) {
          slotsByLesson.put(lesson, slotNeeds(lesson));
          needs.addAll(ofSlots(lesson));
        } else if (own.needsRoom() || !own.rooms().isEmpty()) {
          RoomNeed need = create(lesson, RoomNeed.NO_SLOT, own);
          needs.add(need);
          byLesson[lesson] = need;
        }
      }
      if (needs.size() > 1) {
        needs.sort(
            Comparator.comparingInt(need -> need.required ? need.rooms.length : Integer.MAX_VALUE));
      }
      of[unit] = needs.toArray(new RoomNeed[0]);
      firstSeat[unit + 1] = seat;
    }
  }

  private void surveySlots(School school) {
    for (Course course : school.courses()) {
      course.slots().forEach(slot -> slot.candidates().forEach(assignable::set));
    }
    for (Rule rule : school.rules()) {
      if (rule.isHard()
          && rule.condition() instanceof Staffing staffing
          && staffing.measure() == Staffing.Measure.FILLED) {
        required.addAll(staffing.posts());
      }
    }
  }

  private List<RoomNeed> slotNeeds(int lesson) {
    List<RoomNeed> needs = new ArrayList<>();
    List<Course.Slot> slots = units.courseOf(lesson).slots();
    Set<Integer> held = new HashSet<>();
    for (int index = 0; index < slots.size(); index++) {
      Course.Slot slot = slots.get(index);
      if (!slot.candidates().isEmpty()) {
        boolean must = required.contains(new Staffing.Post(units.school.courseOf(lesson), index));
        needs.add(
            create(lesson, index, new Choices(Periods.NONE, slot.candidates(), must, List.of())));
      } else if (!slot.isOpen() && isAssignable(slot.resource()) && held.add(slot.resource())) {
        needs.add(
            create(
                lesson,
                index,
                new Choices(Periods.NONE, List.of(slot.resource()), true, List.of())));
      }
    }
    return needs;
  }

  private RoomNeed create(int lesson, int slot, Choices choices) {
    RoomNeed need = new RoomNeed(units, lesson, slot, choices, seat, partsByRoom);
    seat += need.width;
    return need;
  }

  @Nullable RoomNeed ofLesson(int lesson) {
    return byLesson[lesson];
  }

  /** The needs for a lesson's slots, in their order. */
  List<RoomNeed> ofSlots(int lesson) {
    return slotsByLesson.getOrDefault(lesson, List.of());
  }

  @Nullable RoomNeed ofSlot(int lesson, int slot) {
    return ofSlots(lesson).stream().filter(need -> need.slot == slot).findFirst().orElse(null);
  }

  boolean isAssignable(int resource) {
    return assignable.get(resource);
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
    for (int at = firstSeat[unit]; at < firstSeat[unit + 1]; at++) {
      to[at] = from[at];
    }
  }
}
