package org.gleis.timetabling.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

/** The bound never passes the optimum, and reaches it once its parts may grow to the school. */
class LowerBoundTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());

  private static double cost(School school, Timetable timetable) {
    return Checker.check(school, timetable).soft();
  }

  /** Follows each timetable for two steps, and the last to the end. */
  private static double bound(School school, List<Timetable> timetables) {
    LowerBound bound =
        new LowerBound(
            school, KernelSearch.narrow(school, EFFORT).starts().orElseThrow(), timetables.get(0));
    for (Timetable timetable : timetables) {
      bound.follow(timetable);
      for (int step = 0; step < 2 && bound.nextWork().isPresent(); step++) {
        bound.step(EFFORT, work -> {});
      }
    }
    while (bound.nextWork().isPresent()) {
      bound.step(EFFORT, work -> {});
    }
    assertThat(bound.explain().isEmpty()).isEqualTo(bound.least() == 0);
    return bound.least();
  }

  @Test
  void meetsTheLeastCostOfAllTimetablesOfTinySchools() {
    int positive = 0;
    for (long seed = 0; seed < 30; seed++) {
      School school = RandomSchools.tiny(seed);
      List<Timetable> all = AllTimetables.valid(school);
      if (!all.isEmpty()) {
        Comparator<Timetable> byCost = Comparator.comparingDouble(it -> cost(school, it));
        Timetable best = Collections.min(all, byCost);
        assertThat(bound(school, List.of(Collections.max(all, byCost), best)))
            .as("seed %d", seed)
            .isCloseTo(cost(school, best), within(1e-6));
        positive += cost(school, best) > 0 ? 1 : 0;
      }
    }
    assertThat(positive).isGreaterThan(2);
  }

  /** Whether the school has an optimum above 0, which the search of the whole has to confirm. */
  private static boolean agreesWithTheWholeSearch(School school, long seed) {
    List<Timetable> found = new ArrayList<>();
    Attempt whole =
        KernelSearch.complete(school, EFFORT.withDeadEnds(2000), null, true, found::add);
    if (whole.status() != Status.OPTIMAL) {
      return false;
    }
    double optimum = cost(school, whole.timetable());
    assertThat(bound(school, found)).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
    return optimum > 0;
  }

  @Test
  void addsUpTheBoundsOfPartsOfLargerSchools() {
    int positive = 0;
    for (long seed = 0; seed < 25; seed++) {
      positive += agreesWithTheWholeSearch(RandomSchools.of(seed, 3, 4, 8, 8), seed) ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(2);
  }

  @Test
  void keepsTheMeaningOfRulesOnMeetingsAndStaff() {
    int positive = 0;
    for (long seed = 0; seed < 40; seed++) {
      Presolved presolved = Presolved.of(RandomArchives.of(seed, 3, 4, 2, 6));
      positive += presolved.isExact() && agreesWithTheWholeSearch(presolved.school(), seed) ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(2);
  }
}
