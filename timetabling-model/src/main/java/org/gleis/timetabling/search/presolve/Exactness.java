package org.gleis.timetabling.search.presolve;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Week;

/**
 * Tells whether presolving has kept every valid timetable, up to the order of a course's periods.
 * If in doubt it says no, since proofs rest on it.
 */
final class Exactness {
  private final Demands demands;
  private final School whole;
  private final School presolved;

  Exactness(Demands demands, School presolved) {
    this.demands = demands;
    this.presolved = presolved;
    whole = demands.school;
  }

  boolean holds(Bundles bundles) {
    for (int resource = 0; resource < whole.resources().size(); resource++) {
      // The searches keep both, though no rule of a ranked school asks for them.
      boolean isAbsent =
          whole.isRanked() && !whole.resources().get(resource).unavailable().isEmpty();
      if (isAbsent || (demands.neverClashes(resource) && !demands.exclusive.get(resource))) {
        return false;
      }
    }
    return bundles.all().stream()
        .allMatch(bundle -> bundle.stream().allMatch(course -> keepsAll(course, bundle)));
  }

  private boolean keepsAll(int index, List<Integer> bundle) {
    Course given = whole.courses().get(index);
    Course course = presolved.courses().get(index);
    int total = whole.durationOf(given);
    boolean isPreassigned = given.start() != Course.ANY_START;
    if (!demands.mustBePlaced.get(index) && !isPreassigned) {
      return false;
    } else if (given.isSplit() || total == 1) {
      return true;
    } else if (demands.keepsPeriods.get(index) || demands.claims(index).isEmpty()) {
      // Its meetings might overlap, or a rule might want its periods in another order.
      return false;
    } else if (isPreassigned) {
      return true;
    }
    boolean allSingle = course.lessons().size() == total;
    if (allSingle && (!course.isSplit() || !demands.splitMatters(index))) {
      return course.isSplit() || demands.likelyCover(index).equals(demands.cover(index, total));
    }
    // Linked courses need not be split alike, unless each has but one way.
    boolean sharesSplit =
        bundle.size() > 1
            && !allowsOnly(index, allSingle ? 1 : course.lessons().size() == 1 ? total : 0, total);
    return !sharesSplit
        && staysWithinDays(index, total)
        && bundle.stream().allMatch(other -> whole.courses().get(other).start() == Course.ANY_START)
        && (course.isSplit() || demands.likelyCover(index).equals(demands.cover(index, total)));
  }

  private boolean allowsOnly(int course, int length, int total) {
    return length > 0
        && IntStream.rangeClosed(1, total)
            .allMatch(other -> other == length || demands.starts(course, other).isEmpty());
  }

  private boolean staysWithinDays(int course, int total) {
    Week week = whole.week();
    int open = week.open().size();
    return IntStream.rangeClosed(2, total)
        .allMatch(
            length ->
                demands.starts(course, length).stream()
                    .allMatch(
                        start -> week.fits(start, length) || week.rankOf(start) + length > open));
  }
}
