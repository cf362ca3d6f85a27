package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * The week of one class, teacher or room.
 *
 * @param kind whose week it is
 * @param index the group, resource or room
 * @param name its name
 * @param lessons its placed lessons, by start
 * @param closed when it is unavailable
 */
record View(Kind kind, int index, String name, List<Integer> lessons, Periods closed) {
  enum Kind {
    CLASS("Class", "Classes"),
    TEACHER("Teacher", "Teachers"),
    ROOM("Room", "Rooms");

    final String one;
    final String many;

    Kind(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  /** Classes, then teachers, then rooms; whoever has no lesson has no view. */
  static List<View> all(School school, Timetable timetable, Collection<Integer> classes) {
    List<View> views = new ArrayList<>();
    classes.forEach(group -> views.add(ofGroup(school, timetable, group)));
    for (int index = 0; index < school.resources().size(); index++) {
      Resource resource = school.resources().get(index);
      if (resource.kind() == Resource.Kind.TEACHER && !school.lessonsOf(index).isEmpty()) {
        views.add(
            new View(
                Kind.TEACHER,
                index,
                resource.name(),
                byStart(school.lessonsOf(index), timetable),
                resource.unavailable()));
      }
    }
    List<List<Integer>> inRoom = new ArrayList<>();
    school.rooms().forEach(room -> inRoom.add(new ArrayList<>()));
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      Placement placement = timetable.of(lesson);
      if (placement.room() != Room.NONE) {
        inRoom.get(placement.room()).add(lesson);
      }
      for (int part : placement.parts()) {
        inRoom.get(part).add(lesson);
      }
    }
    for (int index = 0; index < inRoom.size(); index++) {
      Room room = school.rooms().get(index);
      if (!inRoom.get(index).isEmpty()) {
        views.add(
            new View(
                Kind.ROOM,
                index,
                room.name(),
                byStart(inRoom.get(index), timetable),
                room.unavailable()));
      }
    }
    return views;
  }

  /** All lessons that any pupil of a group has. */
  static View ofGroup(School school, Timetable timetable, int index) {
    Group group = school.groups().get(index);
    Set<Integer> lessons = new HashSet<>();
    Periods closed = school.week().all();
    for (int member : group.members()) {
      lessons.addAll(school.lessonsOf(member));
      closed = closed.intersection(school.resources().get(member).unavailable());
    }
    return new View(Kind.CLASS, index, group.name(), byStart(lessons, timetable), closed);
  }

  /** The most lessons that start at once. */
  int mostParallel(Timetable timetable) {
    int most = 0;
    int first = 0;
    for (int i = 0; i < lessons.size(); i++) {
      first =
          timetable.startOf(lessons.get(i)) == timetable.startOf(lessons.get(first)) ? first : i;
      most = Math.max(most, i - first + 1);
    }
    return most;
  }

  private static List<Integer> byStart(Collection<Integer> lessons, Timetable timetable) {
    long[] keys = new long[lessons.size()];
    int count = 0;
    for (int lesson : lessons) {
      keys[count++] = (long) timetable.startOf(lesson) << 32 | lesson;
    }
    Arrays.sort(keys);
    List<Integer> placed = new ArrayList<>();
    for (long key : keys) {
      if (key >= 0) {
        placed.add((int) key);
      }
    }
    return placed;
  }
}
