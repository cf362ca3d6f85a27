package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
  /** With more lessons side by side than this, a group is a year and no class. */
  private static final int MOST_PARALLEL = 4;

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
  static List<View> all(School school, Timetable timetable) {
    List<View> views = new ArrayList<>(classes(school, timetable));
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

  /** The groups that lessons name. A crowded one is left out if its pupils all have other views. */
  private static Collection<View> classes(School school, Timetable timetable) {
    Set<Integer> named = new TreeSet<>();
    school.lessons().forEach(lesson -> named.addAll(lesson.groups()));
    List<Integer> smallestFirst = new ArrayList<>(named);
    smallestFirst.sort(
        Comparator.comparingInt(group -> school.groups().get(group).members().size()));
    Map<Integer, View> views = new TreeMap<>();
    Set<Integer> shown = new HashSet<>();
    for (int index : smallestFirst) {
      Group group = school.groups().get(index);
      Set<Integer> lessons = new HashSet<>();
      Periods closed = school.week().all();
      for (int member : group.members()) {
        lessons.addAll(school.lessonsOf(member));
        closed = closed.intersection(school.resources().get(member).unavailable());
      }
      View view = new View(Kind.CLASS, index, group.name(), byStart(lessons, timetable), closed);
      boolean needed = shown.addAll(group.members());
      if (needed || view.mostParallel(timetable) <= MOST_PARALLEL) {
        views.put(index, view);
      }
    }
    return views.values();
  }

  private int mostParallel(Timetable timetable) {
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

  /** The cell that begins at each period. A period within an earlier cell has none. */
  Map<Integer, Cell> cells(School school, Timetable timetable) {
    Map<Integer, Cell> cells = new HashMap<>();
    int next = 0;
    int period = 0;
    while (period < school.week().periodCount()) {
      int first = next;
      int end = period + 1;
      for (; next < lessons.size() && timetable.startOf(lessons.get(next)) < end; next++) {
        end =
            Math.max(
                end, timetable.startOf(lessons.get(next)) + school.lengthOf(lessons.get(next)));
      }
      cells.put(period, Cell.of(period, end, lessons.subList(first, next), school, timetable));
      period = end;
    }
    return cells;
  }
}
