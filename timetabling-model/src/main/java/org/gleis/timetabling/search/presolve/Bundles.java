package org.gleis.timetabling.search.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Shape;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;

/** The courses, divided into bundles that hard links make run in the same periods. */
final class Bundles {
  private static final class Bundle {
    final List<Integer> courses = new ArrayList<>();
    final BitSet claims = new BitSet();
    int length;
    int start;
    boolean isSplit;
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
      bundle.isSplit = course.isSplit();
      byCourse.add(bundle);
    }
    for (Term.IfLinked link : Shape.hardTerms(school, Term.IfLinked.class)) {
      for (int course : link.courses()) {
        join(byCourse.get(link.courses().get(0)), byCourse.get(course));
      }
    }
  }

  /** Bundles that cannot run together stay apart, so that their lessons can still be placed. */
  private void join(Bundle one, Bundle other) {
    boolean pinnedApart = Math.min(one.start, other.start) >= 0 && one.start != other.start;
    if (!one.equals(other)
        && one.length == other.length
        && !one.claims.intersects(other.claims)
        && !pinnedApart
        && !one.isSplit
        && !other.isSplit) {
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
