package org.gleis.timetabling.cutting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;

/** Finds out whether the hard rules leave a bundle of courses only one way to be split. */
final class ForcedSplit {
  /** A course with more splits to look through than this is left to the search. */
  private static final int MOST_STEPS = 20_000;

  private final Demands demands;
  private final List<Integer> bundle;
  private final boolean[] fits;
  private final List<Integer> lengths = new ArrayList<>();
  private final List<List<Integer>> found = new ArrayList<>();
  private int steps;

  private ForcedSplit(Demands demands, List<Integer> bundle, int total) {
    this.demands = demands;
    this.bundle = bundle;
    Week week = demands.school.week();
    fits = new boolean[Math.min(total, week.hoursPerDay()) + 1];
    for (int length = 1; length < fits.length; length++) {
      Periods starts = week.all();
      for (int course : bundle) {
        starts = starts.intersection(demands.starts(course, length));
      }
      int size = length;
      fits[length] = starts.stream().anyMatch(start -> isWithinADay(week, start, size));
    }
  }

  /** The lengths of the meetings, longest first, or nothing if the search has to choose them. */
  static Optional<List<Integer>> of(Demands demands, List<Integer> bundle) {
    School school = demands.school;
    int total = school.durationOf(school.courses().get(bundle.get(0)));
    int start =
        bundle.stream().mapToInt(it -> school.courses().get(it).start()).max().orElseThrow();
    if (start != Course.ANY_START) {
      // Several meetings would all start there.
      List<Integer> whole = List.of(total);
      return Optional.of(whole)
          .filter(
              unused ->
                  isWithinADay(school.week(), start, total)
                      && bundle.stream()
                          .allMatch(
                              it ->
                                  school.courses().get(it).start() == start
                                      || (demands.allow(it, whole)
                                          && demands.starts(it, total).contains(start))));
    } else if (total == 1 || bundle.stream().noneMatch(demands::splitMatters)) {
      return Optional.of(Collections.nCopies(total, 1));
    }
    ForcedSplit search = new ForcedSplit(demands, bundle, total);
    search.divide(total, search.fits.length - 1);
    return search.found.size() == 1 && search.steps <= MOST_STEPS
        ? Optional.of(search.found.get(0))
        : Optional.empty();
  }

  private static boolean isWithinADay(Week week, int start, int length) {
    return length <= week.hoursPerDay() - week.hourOf(start)
        && week.breaks().countIn(start, length) == 0;
  }

  /** Tries each number of meetings of this length, and then the shorter lengths. */
  private void divide(int left, int length) {
    if (left == 0 && bundle.stream().allMatch(course -> demands.allow(course, lengths))) {
      found.add(List.copyOf(lengths));
    }
    if (left == 0 || length == 0) {
      return;
    }
    int before = lengths.size();
    for (int rest = left; rest >= 0 && found.size() < 2 && steps++ < MOST_STEPS; rest -= length) {
      divide(rest, length - 1);
      if (!fits[length]) {
        break;
      }
      lengths.add(length);
    }
    lengths.subList(before, lengths.size()).clear();
  }
}
