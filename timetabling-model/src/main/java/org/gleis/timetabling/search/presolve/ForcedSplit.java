package org.gleis.timetabling.search.presolve;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Finds the meetings that a bundle of courses has in every split that the hard rules allow. */
final class ForcedSplit {
  /** A course with more splits to look through than this is left to the search. */
  private static final int MOST_STEPS = 20_000;

  /**
   * How a course is cut.
   *
   * @param lengths the lengths of its lessons, longest first
   * @param isFinal whether each is a meeting, or the search may still join those of one period
   */
  record Pieces(List<Integer> lengths, boolean isFinal) {}

  private final Demands demands;
  private final List<Integer> bundle;
  private final int total;
  private final boolean[] fits;
  private final List<Integer> lengths = new ArrayList<>();
  private final Multiset<Integer> common = HashMultiset.create();
  private int found;
  private int steps;

  private ForcedSplit(Demands demands, List<Integer> bundle, int total) {
    this.demands = demands;
    this.bundle = bundle;
    this.total = total;
    Week week = demands.school.week();
    fits = new boolean[Math.min(total, week.hoursPerDay()) + 1];
    for (int length = 1; length < fits.length; length++) {
      Periods starts = week.all();
      for (int course : bundle) {
        starts = starts.intersection(demands.starts(course, length));
      }
      int size = length;
      fits[length] = starts.stream().anyMatch(start -> week.fits(start, size));
    }
  }

  static Pieces of(Demands demands, List<Integer> bundle) {
    School school = demands.school;
    Course first = school.courses().get(bundle.get(0));
    if (first.isSplit()) {
      return new Pieces(first.lessons().stream().map(school::lengthOf).toList(), true);
    }
    int total = school.durationOf(first);
    boolean keepsPeriods = bundle.stream().anyMatch(demands.keepsPeriods::get);
    List<Integer> singles = Collections.nCopies(total, 1);
    int start =
        bundle.stream().mapToInt(it -> school.courses().get(it).start()).max().orElseThrow();
    if (start != Course.ANY_START) {
      // Several meetings would all start there.
      boolean whole =
          (total == 1 || !keepsPeriods)
              && school.week().fits(start, total)
              && bundle.stream().allMatch(course -> canBeWhole(demands, course, start, total));
      return new Pieces(whole ? List.of(total) : singles, whole);
    } else if (total == 1 || bundle.stream().noneMatch(demands::splitMatters)) {
      return new Pieces(singles, true);
    } else if (keepsPeriods) {
      return new Pieces(singles, false);
    }
    return new ForcedSplit(demands, bundle, total).search();
  }

  private static boolean canBeWhole(Demands demands, int course, int start, int total) {
    return demands.school.courses().get(course).start() == start
        || (demands.allow(course, List.of(total)) && demands.starts(course, total).contains(start));
  }

  private Pieces search() {
    divide(total, fits.length - 1);
    List<Integer> pieces = new ArrayList<>(steps < MOST_STEPS ? common : List.of());
    pieces.sort(Comparator.reverseOrder());
    pieces.addAll(Collections.nCopies(total - pieces.stream().mapToInt(length -> length).sum(), 1));
    return new Pieces(pieces, found == 1 && steps < MOST_STEPS);
  }

  /** Tries each number of meetings of this length, and then the shorter lengths. */
  private void divide(int left, int length) {
    if (left == 0 && bundle.stream().allMatch(course -> demands.allow(course, lengths))) {
      if (found++ == 0) {
        common.addAll(lengths);
      }
      Multisets.retainOccurrences(common, HashMultiset.create(lengths));
    }
    if (left == 0 || length == 0) {
      return;
    }
    int before = lengths.size();
    for (int rest = left;
        rest >= 0 && (found == 0 || !common.isEmpty()) && steps++ < MOST_STEPS;
        rest -= length) {
      divide(rest, length - 1);
      if (!fits[length]) {
        break;
      }
      lengths.add(length);
    }
    lengths.subList(before, lengths.size()).clear();
  }
}
