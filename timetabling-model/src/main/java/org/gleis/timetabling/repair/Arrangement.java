package org.gleis.timetabling.repair;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/** Writes the placements of a school with courses. */
final class Arrangement {
  private Arrangement() {}

  /**
   * The single periods of an uncut course are interchangeable, and come in the order of their
   * starts.
   */
  static Timetable of(Problem problem, int[] start, int[] seats) {
    Units units = problem.units;
    IntFunction<Sighting> sightings =
        problem.courseRules.sightings(seats, new BinTables(units.periods));
    List<Placement> placements = new ArrayList<>(Timetable.empty(units.unitOf.length).placements());
    for (int index = 0; index < units.school.courses().size(); index++) {
      List<Integer> lessons = units.school.courses().get(index).lessons();
      if (units.school.courses().get(index).isCut()) {
        lessons.forEach(
            lesson -> placements.set(lesson, placement(problem, lesson, start, seats, false)));
        continue;
      }
      Sighting sighting = sightings.apply(index);
      for (int position = 0; position < lessons.size(); position++) {
        int at = start[units.unitOf[lessons.get(position)]];
        if (at >= 0) {
          sighting.see(position, at);
        }
      }
      sighting.refresh();
      Joiner joiner = sighting.joiner;
      int single = Ints.indexOf(joiner.lengths, 1);
      for (int i = 0; i < joiner.placed(); i++) {
        int position = joiner.order[i];
        placements.set(
            lessons.get(joiner.lengths[position] > 1 ? position : single++),
            placement(problem, lessons.get(position), start, seats, joiner.joined[i]));
      }
    }
    return new Timetable(placements);
  }

  private static Placement placement(
      Problem problem, int lesson, int[] start, int[] seats, boolean continues) {
    int at = start[problem.units.unitOf[lesson]];
    if (at < 0) {
      return Placement.UNPLACED;
    }
    List<Integer> staff = new ArrayList<>();
    for (RoomNeed need : problem.needs.ofSlots(lesson)) {
      if (problem.units.courseOf(lesson).slots().get(need.slot).isOpen()) {
        staff.addAll(Collections.nCopies(need.slot - staff.size(), Course.Slot.VACANT));
        staff.add(need.rooms[seats[need.seat]]);
      }
    }
    return Placement.staffed(at, staff, continues);
  }
}
