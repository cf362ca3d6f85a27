package org.gleis.timetabling.spi;

import java.util.List;
import org.gleis.api.Stability;

/**
 * A school as its rules see it. Lessons, rooms, resources and courses are numbered from 0. A
 * resource is a teacher, or pupils who are never divided.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface SchoolView {
  /** Stands for no resource. */
  int NOBODY = -1;

  /** Stands for no room. */
  int NO_ROOM = -1;

  /** The calendar. */
  Week week();

  /** What files call a lesson. */
  String idOf(int lesson);

  /** A lesson in the school's own words, such as "Latin of 7a with T3 (lesson 12)". */
  String describe(int lesson);

  /** What a lesson teaches. */
  String subjectOf(int lesson);

  /** The labels of a lesson. */
  List<String> tagsOf(int lesson);

  /** The number of a lesson's periods. */
  int lengthOf(int lesson);

  /** The number of seats that a lesson needs. */
  int pupilsOf(int lesson);

  /** The teachers and pupils that a lesson always has, ascending. */
  List<Integer> resourcesOf(int lesson);

  /** The lessons that a resource always has, ascending. */
  List<Integer> lessonsOf(int resource);

  /** The lessons that a resource has, or in which it holds a slot or may, ascending. */
  List<Integer> possibleLessonsOf(int resource);

  /** The name of a resource. */
  String resourceName(int resource);

  /** The breaks, and the periods unavailable to a resource, which may be {@link #NOBODY}. */
  Periods closedTo(int resource);

  /** The name of a room. */
  String roomName(int room);

  /** The name of a room's building, or empty. */
  String buildingOf(int room);

  /** Whether a timetable that breaks hard rules is still a result, ranked by its hard cost. */
  boolean isRanked();

  /** The courses whose split or staff is for the timetable to choose. */
  List<Course> courses();

  /** The course of a lesson, or {@link Course#NONE}. */
  int courseOf(int lesson);

  /** The slots of a lesson's course; none if it has no course. */
  default List<Course.Slot> slotsOf(int lesson) {
    int course = courseOf(lesson);
    return course == Course.NONE ? List.of() : courses().get(course).slots();
  }
}
