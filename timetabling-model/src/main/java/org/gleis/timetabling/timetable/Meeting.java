package org.gleis.timetabling.timetable;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Week;

/**
 * Lessons of one course that are held as one.
 *
 * @param lessons its lessons
 * @param length its number of periods
 * @param placement that of its first lesson
 */
public record Meeting(List<Integer> lessons, int length, Placement placement) {
  /** The meetings into which some placements, one for each lesson, divide a course. */
  public static List<Meeting> of(School school, Course course, List<Placement> placements) {
    List<Meeting> meetings = new ArrayList<>();
    List<Integer> lessons = course.lessons();
    for (int from = 0, to = 0; from < lessons.size(); from = to) {
      int length = 0;
      do {
        length += school.lengthOf(lessons.get(to++));
      } while (to < lessons.size() && placements.get(lessons.get(to)).continues());
      meetings.add(
          new Meeting(lessons.subList(from, to), length, placements.get(lessons.get(from))));
    }
    return meetings;
  }

  /**
   * Makes one meeting of lessons that last one period each.
   *
   * @param start its first period, or -1 for none
   */
  public static void lay(
      Week week, List<Integer> lessons, int start, List<Integer> staff, List<Placement> into) {
    lay(week, lessons, Placement.staffed(start, staff, false), into);
  }

  /** The same, with the start, the room and the staff of a placement. */
  public static void lay(Week week, List<Integer> lessons, Placement first, List<Placement> into) {
    int period = first.start();
    for (int i = 0; i < lessons.size(); i++) {
      into.set(
          lessons.get(i), new Placement(period, first.room(), first.parts(), first.staff(), i > 0));
      period = period < 0 ? period : week.after(period);
    }
  }

  public int start() {
    return placement.start();
  }

  public boolean isPlaced() {
    return placement.isPlaced();
  }
}
