package org.gleis.timetabling.timetable;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staffing;

/** Measures {@link Staffing}. */
final class StaffingCheck {
  private StaffingCheck() {}

  static void run(Staffing staffing, Findings findings) {
    School school = findings.school;
    Set<Integer> holders = new TreeSet<>();
    int periods = 0;
    for (Staffing.Post post : staffing.posts()) {
      Course course = school.courses().get(post.course());
      for (int lesson : course.lessons()) {
        int holder = findings.timetable.of(lesson).holder(course, post.slot());
        holders.add(holder);
        periods += school.lengthOf(lesson) * staffing.deviationOf(holder);
      }
    }
    holders.remove(Course.Slot.VACANT);
    int deviation = staffing.measure() == Staffing.Measure.STEADY ? holders.size() - 1 : periods;
    if (deviation <= 0) {
      return;
    }
    holders.removeAll(staffing.wanted());
    String names =
        holders.stream()
            .map(holder -> school.resources().get(holder).name())
            .collect(Collectors.joining(", "));
    String complaint =
        switch (staffing.measure()) {
          case FILLED -> "is vacant for " + Words.count(periods, "period");
          case WANTED -> "is held by " + names + ", who is not preferred";
          case STEADY -> "is shared by " + names;
        };
    Staffing.Post first = staffing.posts().get(0);
    findings.add(
        deviation,
        staffing.lessons(),
        "%s: the role %s %s"
            .formatted(
                Words.courses(
                    school, staffing.posts().stream().map(Staffing.Post::course).toList()),
                school.courses().get(first.course()).slots().get(first.slot()).role(),
                complaint));
  }
}
