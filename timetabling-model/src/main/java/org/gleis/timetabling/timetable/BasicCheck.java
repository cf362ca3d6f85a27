package org.gleis.timetabling.timetable;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Checks what holds in every school, whatever its rules. */
final class BasicCheck {
  private final School school;
  private final Week week;
  private final Timetable timetable;
  private final List<Violation> found = new ArrayList<>();

  BasicCheck(School school, Timetable timetable) {
    this.school = school;
    this.week = school.week();
    this.timetable = timetable;
  }

  List<Violation> run() {
    List<List<Integer>> byRoom = new ArrayList<>();
    school.rooms().forEach(room -> byRoom.add(new ArrayList<>()));
    Map<String, Integer> firstCoupled = new HashMap<>();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement placement = timetable.of(lesson);
      if (!placement.isPlaced()) {
        if (isBound(lesson)) {
          report(lesson, "is not placed");
        }
        continue;
      }
      if (isBound(lesson)) {
        checkTime(lesson);
        checkMeeting(lesson);
      }
      checkCoupling(lesson, firstCoupled);
      checkRoom(lesson);
      if (placement.room() != Room.NONE) {
        byRoom.get(placement.room()).add(lesson);
      }
      for (int part : placement.parts()) {
        byRoom.get(part).add(lesson);
      }
    }
    // Lessons that share many groups of pupils clash once, not once for each.
    Set<List<Integer>> reported = new HashSet<>();
    for (int index = 0; index < school.resources().size(); index++) {
      Resource resource = school.resources().get(index);
      boolean divisible = resource.kind() == Resource.Kind.PUPILS;
      checkUse(resource.name(), attendedBy(index), resource.unavailable(), divisible, reported);
    }
    for (int index = 0; index < byRoom.size(); index++) {
      Room room = school.rooms().get(index);
      // A virtual room holds as many lessons at once as its real rooms do.
      for (List<Integer> rivals :
          Lists.partition(byRoom.get(index), room.isVirtual() ? 1 : Integer.MAX_VALUE)) {
        checkUse("room " + room.name(), rivals, room.unavailable(), false, new HashSet<>());
      }
    }
    return found;
  }

  /** A ranked school prices the times and the staff of its courses by rules of their own. */
  private boolean isBound(int lesson) {
    return !school.isRanked() || school.courseOf(lesson) == Course.NONE;
  }

  /** A lesson comes twice if the resource holds two of its slots. */
  private List<Integer> attendedBy(int resource) {
    List<Integer> lessons = new ArrayList<>();
    for (Integer lesson : school.possibleLessonsOf(resource)) {
      if (isBound(lesson)) {
        int held = 0;
        for (int slot = 0; slot < school.slotsOf(lesson).size(); slot++) {
          Course course = school.courses().get(school.courseOf(lesson));
          held += timetable.of(lesson).holder(course, slot) == resource ? 1 : 0;
        }
        boolean listed =
            school.slotsOf(lesson).isEmpty() || school.resourcesOf(lesson).contains(resource);
        boolean certain =
            school.slotsOf(lesson).stream().anyMatch(slot -> slot.resource() == resource);
        lessons.addAll(Collections.nCopies(held + (listed && !certain ? 1 : 0), lesson));
      }
    }
    return lessons;
  }

  private void checkMeeting(int lesson) {
    if (school.courseOf(lesson) == Course.NONE) {
      return;
    }
    Course course = school.courses().get(school.courseOf(lesson));
    Placement own = timetable.of(lesson);
    if (!own.continues()) {
      if (course.start() != Course.ANY_START && own.start() != course.start()) {
        report(lesson, "does not start at " + week.nameOf(course.start()));
      }
      return;
    }
    Placement before =
        lesson > course.lessons().get(0) ? timetable.of(lesson - 1) : Placement.UNPLACED;
    if (course.isSplit()
        || !before.isPlaced()
        || own.start() != week.after(before.start())
        || own.room() != before.room()
        || !own.staff().equals(before.staff())) {
      report(lesson, "cannot continue the lesson before it");
    }
  }

  private void checkTime(int lesson) {
    int start = timetable.startOf(lesson);
    int length = school.lengthOf(lesson);
    if (start >= week.periodCount() || length > week.hoursPerDay() - week.hourOf(start)) {
      report(lesson, "runs past the end of the day");
    } else if (week.breaks().countIn(start, length) > 0) {
      report(lesson, "covers a break from " + week.nameOf(start));
    } else if (!week.fits(start, length)) {
      report(lesson, "crosses a recess from " + week.nameOf(start));
    }
  }

  private void checkCoupling(int lesson, Map<String, Integer> firstCoupled) {
    String coupling = school.lessons().get(lesson).coupling();
    Integer first = coupling.isEmpty() ? null : firstCoupled.putIfAbsent(coupling, lesson);
    if (first != null && timetable.startOf(first) != timetable.startOf(lesson)) {
      String text = " does not start with the coupled " + school.describe(first);
      found.add(new Violation(null, 1, List.of(first, lesson), school.describe(lesson) + text));
    }
  }

  private void checkRoom(int index) {
    Lesson lesson = school.lessons().get(index);
    Placement placement = timetable.of(index);
    if (placement.room() == Room.NONE) {
      if (!lesson.equipment().isEmpty()) {
        report(index, "needs a room with " + String.join(", ", lesson.equipment()));
      }
      return;
    }
    Room room = school.rooms().get(placement.room());
    if (room.capacity() < lesson.pupils()) {
      report(
          index,
          "has %s pupils, but room %s holds %s"
              .formatted(lesson.pupils(), room.name(), room.capacity()));
    }
    if (!room.equipment().containsAll(lesson.equipment())) {
      report(
          index, "needs " + String.join(", ", lesson.equipment()) + ", unlike room " + room.name());
    }
    if (!fillsParts(room, placement.parts())) {
      report(index, "does not have one real room for each part of room " + room.name());
    }
  }

  private static boolean fillsParts(Room room, List<Integer> taken) {
    if (taken.size() != room.parts().size()) {
      return false;
    }
    Map<Integer, Integer> partOfRoom = new HashMap<>();
    for (int part = 0; part < taken.size(); part++) {
      if (!match(room, part, taken, partOfRoom, new HashSet<>())) {
        return false;
      }
    }
    return true;
  }

  private static boolean match(
      Room room,
      int part,
      List<Integer> taken,
      Map<Integer, Integer> partOfRoom,
      Set<Integer> seen) {
    for (int real : room.parts().get(part)) {
      if (taken.contains(real) && seen.add(real)) {
        Integer rival = partOfRoom.get(real);
        if (rival == null || match(room, rival, taken, partOfRoom, seen)) {
          partOfRoom.put(real, part);
          return true;
        }
      }
    }
    return false;
  }

  private void checkUse(
      String who,
      List<Integer> lessons,
      Periods unavailable,
      boolean divisible,
      Set<List<Integer>> reported) {
    BitSet covered = new BitSet();
    for (int i = 0; i < lessons.size(); i++) {
      int lesson = lessons.get(i);
      int start = timetable.startOf(lesson);
      if (start < 0) {
        continue;
      }
      int length = school.lengthOf(lesson);
      if (unavailable.countIn(start, length) > 0 && reported.add(List.of(lesson))) {
        report(lesson, "is at " + week.nameOf(start) + ", when " + who + " is unavailable");
      }
      boolean meetsAnother =
          covered.nextSetBit(start) >= 0 && covered.nextSetBit(start) < start + length;
      covered.set(start, start + length);
      for (int j = 0; meetsAnother && j < i; j++) {
        int other = lessons.get(j);
        int otherStart = timetable.startOf(other);
        if (otherStart >= 0
            && otherStart < start + length
            && start < otherStart + school.lengthOf(other)
            && school.lessons().get(lesson).sharesWeekWith(school.lessons().get(other))
            && !(divisible
                && school.lessons().get(lesson).isCoupledWith(school.lessons().get(other)))
            && reported.add(List.of(other, lesson))) {
          String text =
              "%s has both %s and %s at %s"
                  .formatted(
                      who,
                      school.describe(other),
                      school.describe(lesson),
                      week.nameOf(Math.max(start, otherStart)));
          found.add(new Violation(null, 1, List.of(other, lesson), text));
        }
      }
    }
  }

  private void report(int lesson, String text) {
    found.add(new Violation(null, 1, List.of(lesson), school.describe(lesson) + " " + text));
  }
}
