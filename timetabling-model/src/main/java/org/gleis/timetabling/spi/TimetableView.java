package org.gleis.timetabling.spi;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.Stability;

/** A whole or partial timetable, which need not be valid. It may change after the call. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface TimetableView {
  /** The school. */
  SchoolView school();

  /** A lesson's first period, or -1 if it is not placed. */
  int start(int lesson);

  /** A lesson's room, or {@link SchoolView#NO_ROOM}. */
  int room(int lesson);

  /** The real rooms that a lesson takes for a room that is made of others. */
  List<Integer> realRooms(int lesson);

  /** Who holds a slot of a lesson's course, or {@link SchoolView#NOBODY}. */
  int holder(int lesson, int slot);

  /** Whether a lesson belongs to the meeting of the lesson before it in its course. */
  boolean continues(int lesson);

  /** The period after a placed lesson's last. */
  default int end(int lesson) {
    return start(lesson) + school().lengthOf(lesson);
  }

  /** The day of a placed lesson. */
  default int day(int lesson) {
    return school().week().dayOf(start(lesson));
  }

  /** A new list of those of some lessons that are placed. */
  default List<Integer> placed(List<Integer> lessons) {
    List<Integer> placed = new ArrayList<>(lessons.size());
    for (Integer lesson : lessons) {
      if (start(lesson) >= 0) {
        placed.add(lesson);
      }
    }
    return placed;
  }

  /** The meetings of a course, placed or not, each as its lessons. */
  default List<List<Integer>> meetings(int course) {
    List<Integer> lessons = school().courses().get(course).lessons();
    List<List<Integer>> meetings = new ArrayList<>();
    for (int from = 0, to = 1; from < lessons.size(); from = to++) {
      while (to < lessons.size() && continues(lessons.get(to))) {
        to++;
      }
      meetings.add(lessons.subList(from, to));
    }
    return meetings;
  }

  /** A placed lesson with its time, in words. */
  default String describe(int lesson) {
    return school().describe(lesson) + " at " + school().week().nameOf(start(lesson));
  }
}
