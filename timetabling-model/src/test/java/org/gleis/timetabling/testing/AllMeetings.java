package org.gleis.timetabling.testing;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/** Brute force through the checker, over the splits, times and staff of a tiny school's courses. */
public final class AllMeetings {
  private final School school;
  private final Week week;
  private final boolean oddOnesToo;
  private final List<Placement> placements;

  private AllMeetings(School school, boolean oddOnesToo) {
    this.school = school;
    this.oddOnesToo = oddOnesToo;
    week = school.week();
    placements = new ArrayList<>(Timetable.empty(school.lessons().size()).placements());
  }

  /** The least valid cost, if meetings may come in any order, lack a time, and span two days. */
  public static double cheapest(School school) {
    return new AllMeetings(school, true).cheapestFrom(0);
  }

  /** The least cost of the valid timetables whose meetings all lie within days. */
  public static double cheapestWithinDays(School school) {
    return new AllMeetings(school, false).cheapestFrom(0);
  }

  private double cheapestFrom(int lesson) {
    if (lesson == placements.size()) {
      Verdict verdict = Checker.check(school, new Timetable(placements));
      return verdict.isValid() ? verdict.soft() : Double.POSITIVE_INFINITY;
    }
    Course course = school.courses().get(school.courseOf(lesson));
    List<Integer> rest =
        course.lessons().subList(course.lessons().indexOf(lesson), course.lessons().size());
    List<List<Integer>> holders = new ArrayList<>();
    for (Course.Slot slot : course.slots()) {
      holders.add(Stream.concat(Stream.of(SchoolView.NOBODY), slot.candidates().stream()).toList());
    }
    boolean isFree = course.start() == Course.ANY_START;
    int earliest =
        oddOnesToo ? -1 : rest.equals(course.lessons()) ? 0 : placements.get(lesson - 1).start();
    double least = Double.POSITIVE_INFINITY;
    for (int length = oddOnesToo || isFree ? 1 : rest.size(); length <= rest.size(); length++) {
      for (int start = earliest; start < week.periodCount(); start++) {
        if ((isFree || start == course.start()) && fits(start, length)) {
          for (List<Integer> staff : Lists.cartesianProduct(holders)) {
            Meeting.lay(week, rest.subList(0, length), start, staff, placements);
            least = Math.min(least, cheapestFrom(lesson + length));
          }
        }
      }
    }
    return least;
  }

  private boolean fits(int start, int length) {
    if (!oddOnesToo) {
      return week.fits(start, length);
    }
    return start < 0
        || (!week.breaks().contains(start) && week.rankOf(start) + length <= week.open().size());
  }
}
