package org.gleis.timetabling.cutting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;

/** The courses, divided into bundles that hard links make run in the same periods. */
final class Bundles {
  private static final class Bundle {
    final List<Integer> courses = new ArrayList<>();
    final BitSet claims = new BitSet();
    int length;
    int start;
  }

  private final List<Bundle> byCourse = new ArrayList<>();

  Bundles(Demands demands) {
    School school = demands.school;
    for (Course course : school.courses()) {
      Bundle bundle = new Bundle();
      bundle.courses.add(byCourse.size());
      bundle.claims.or(demands.claims(byCourse.size()));
      bundle.length = school.durationOf(course);
      bundle.start = course.start();
      byCourse.add(bundle);
    }
    for (Rule rule : school.rules()) {
      if (rule.isHard()
          && rule.condition() instanceof Meetings meetings
          && meetings.demand() instanceof Meetings.Link) {
        for (int course : meetings.courses()) {
          join(byCourse.get(meetings.courses().get(0)), byCourse.get(course));
        }
      }
    }
  }

  /** Bundles that cannot run together stay apart, so that their lessons can still be placed. */
  private void join(Bundle one, Bundle other) {
    boolean pinnedApart = Math.min(one.start, other.start) >= 0 && one.start != other.start;
    if (!one.equals(other)
        && one.length == other.length
        && !one.claims.intersects(other.claims)
        && !pinnedApart) {
      one.courses.addAll(other.courses);
      one.claims.or(other.claims);
      one.start = Math.max(one.start, other.start);
      other.courses.forEach(course -> byCourse.set(course, one));
    }
  }

  List<List<Integer>> all() {
    return byCourse.stream().distinct().map(bundle -> bundle.courses).toList();
  }

  boolean runTogether(List<Integer> courses) {
    return courses.stream().map(byCourse::get).distinct().count() <= 1;
  }
}
