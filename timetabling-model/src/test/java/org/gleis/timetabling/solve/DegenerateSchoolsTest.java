package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.junit.jupiter.api.Test;

/** One period, no lessons, days of breaks and rules that select nothing, under every search. */
class DegenerateSchoolsTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 300);
  private static final Effort EFFORT = Effort.of(Pruners.defaults()).withDeadEnds(300);

  @Test
  void everySearchAgreesWithBruteForce() {
    int possible = 0;
    for (int seed = 0; seed < SCHOOLS; seed++) {
      School school = RandomSchools.degenerate(seed);
      OptionalDouble optimum =
          AllTimetables.valid(school).stream()
              .mapToDouble(timetable -> Checker.check(school, timetable).soft())
              .min();
      possible += optimum.isPresent() ? 1 : 0;
      for (Search search : Search.values()) {
        SolveResult result =
            Timetabler.solve(school, new SolveOptions(search, EFFORT, false), incumbent -> {});
        String name = school.name() + " by " + search;
        assertThat(result.isSolved()).as(name).isEqualTo(optimum.isPresent());
        assertThat(result.verdict().isValid()).as(name).isEqualTo(optimum.isPresent());
        assertThat(result.obstacles().isEmpty())
            .as(name)
            .isEqualTo(result.status() != Status.IMPOSSIBLE);
        if (result.status() == Status.OPTIMAL) {
          assertThat(result.verdict().soft()).as(name).isEqualTo(optimum.orElseThrow());
        }
      }
    }
    assertThat(possible).isBetween(SCHOOLS / 5, SCHOOLS * 4 / 5);
  }
}
