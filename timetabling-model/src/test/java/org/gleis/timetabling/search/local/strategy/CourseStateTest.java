package org.gleis.timetabling.search.local.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.rule.staff.Workload;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;
import org.junit.jupiter.api.Test;

/** Holds the watchers of courses, the cut and the checker together. */
class CourseStateTest {
  @Test
  void agreesWithTheCheckerOnTheCutSchoolAndOnTheWholeOne() {
    int valid = 0;
    int invalid = 0;
    for (long seed = 0; seed < 1500; seed++) {
      School whole = RandomArchives.of(seed, 5, 4, 4, 5);
      Presolved presolved = Presolved.of(whole);
      State state = new State(new Problem(presolved.school()), Solver::new);
      Annealer annealer = new Annealer(state, new RandomSource(seed));

      annealer.penalties.reset(6_000_000, 0, 0);
      // The cut drops the rules that no timetable can change, so costs differ by a constant.
      Set<Double> droppedSoft = new HashSet<>();
      Set<Double> unwatchedSoft = new HashSet<>();
      Set<Long> droppedHard = new HashSet<>();
      for (int round = 0; round < 8; round++) {
        annealer.round(40, 3e6, true);
        if (state.unplacedCount() > 0) {
          continue;
        }
        Timetable timetable = StateTest.timetableOf(state);
        Verdict ofCut = Checker.check(presolved.school(), timetable);
        Verdict ofWhole = Checker.check(whole, presolved.toWhole(timetable));
        unwatchedSoft.add(ofCut.soft() - state.softCost() / 1e6);
        droppedSoft.add(ofWhole.soft() - ofCut.soft());
        assertThat(state.isValid())
            .as("seed %d: %s", seed, ofCut)
            .isEqualTo(isValidButForHopelessWorkloads(ofCut, state));
        if (ofCut.isValid()) {
          droppedHard.add(ofWhole.hard());
          valid++;
        } else {
          assertThat(ofWhole.isValid()).as("seed %d", seed).isFalse();
          invalid++;
        }
      }
      assertThat(unwatchedSoft).as("seed %d", seed).isSubsetOf(0.0);
      if (presolved.school().rules().stream()
          .allMatch(rule -> rule.isHard() || rule.weight() < 1000)) {
        assertThat(droppedSoft.size()).as("seed %d", seed).isLessThan(2);
        assertThat(droppedHard.size()).as("seed %d", seed).isLessThan(2);
      }
    }
    assertThat(List.of(valid, invalid)).allMatch(count -> count > 1000);
  }

  /** A workload's watcher asks for no more than the best that the open slots can do. */
  private static boolean isValidButForHopelessWorkloads(Verdict verdict, State state) {
    return verdict.violations().stream()
        .filter(Violation::isHard)
        .allMatch(
            violation ->
                state.isValid()
                    && violation.rule().condition() instanceof Workload
                    && !Counting.check(
                            state.problem.blocks.school.withRules(List.of(violation.rule())))
                        .isEmpty());
  }

  @Test
  void aValidTimetableComesBackFromTheWholeSchoolUnchanged() {
    int checked = 0;
    for (long seed = 0; seed < 400; seed++) {
      Presolved presolved = Presolved.of(RandomArchives.of(seed, 5, 4, 4, 5));
      LocalSearch search = new LocalSearch(new Problem(presolved.school()), seed, Solver::new);
      IntStream.range(0, 3).forEach(slice -> search.advance(10));
      if (search.isSolved()) {
        Timetable back = presolved.fromWhole(presolved.toWhole(search.best()));
        LocalSearch again = new LocalSearch(new Problem(presolved.school()), seed, Solver::new);
        again.adopt(back);
        assertThat(again.isSolved()).as("seed %d", seed).isTrue();
        assertThat(again.softCost()).as("seed %d", seed).isEqualTo(search.softCost());
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(150);
  }
}
