package org.gleis.timetabling.search.local.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.move.Adoption;
import org.gleis.timetabling.search.local.move.EjectionChain;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Snapshot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Test;

/** Holds the incremental form of every rule family to the checker. */
class StateTest {

  static Timetable timetableOf(State state) {
    Snapshot snapshot = new Snapshot(state.problem);
    snapshot.take(state);
    return snapshot.toTimetable();
  }

  @Test
  void agreesWithTheCheckerAlongRandomWalks() {
    int valid = 0;
    int invalid = 0;
    for (long seed = 0; seed < 800; seed++) {
      School school = RandomSchools.of(seed, 3, 5, 8, 4);
      State state = new State(new Problem(school), Solver::new);
      Annealer annealer = new Annealer(state, new RandomSource(seed));

      annealer.penalties.reset(6_000_000, 0, 0);
      for (int round = 0; round < 8; round++) {
        annealer.round(40, 3e6, true);
        if (state.unplacedCount() == 0) {
          Verdict verdict = Checker.check(school, timetableOf(state));
          assertThat(state.isValid()).as("seed %d: %s", seed, verdict).isEqualTo(verdict.isValid());
          assertThat(state.softCost() * Costs.UNIT)
              .as("seed %d: %s", seed, verdict)
              .isCloseTo(verdict.soft(), within(1e-6));
          valid += verdict.isValid() ? 1 : 0;
          invalid += verdict.isValid() ? 0 : 1;
        }
      }
    }
    assertThat(List.of(valid, invalid)).allMatch(count -> count > 500);
  }

  @Test
  void neverSeesADeadEndOnTheWayToAValidTimetable() {
    int checked = 0;
    for (long seed = 0; seed < 1500; seed++) {
      School drawn = RandomSchools.of(seed, 3, 5, 8, 24);
      School bare = drawn.withRules(List.of());
      LocalSearch search = new LocalSearch(new Problem(bare), seed, Solver::new);
      search.advance(0);
      search.advance(0);
      if (!search.isSolved()) {
        continue;
      }
      // The rules that a timetable happens to keep are made hard, so that it is valid and tight.
      Timetable timetable = search.best();
      School school =
          drawn.withRules(
              drawn.rules().stream()
                  .filter(rule -> Checker.check(drawn, timetable, rule).isEmpty())
                  .map(rule -> new Rule(rule.source(), rule.condition(), Rule.HARD))
                  .toList());
      State state = new State(new Problem(school), Solver::new);
      RandomSource random = new RandomSource(seed);
      Adoption.adopt(
          timetable, state, new EjectionChain(state, new Journal(state), random).inserter(), 0);
      assertThat(state.isValid()).as("seed %d", seed).isTrue();
      while (state.unplacedCount() < state.blockCount()) {
        int block = random.below(state.blockCount());
        if (state.startOf(block) >= 0) {
          state.remove(block);
          state.settle();
          assertThat(state.breaches()).as("seed %d", seed).isZero();
        }
      }
      checked++;
    }
    assertThat(checked).isGreaterThan(1000);
  }

  @Test
  void localSearchReachesTheOptimumOfTinySchoolsAndInventsNoTimetable() {
    int solvable = 0;
    for (long seed = 0; seed < 250; seed++) {
      School school = RandomSchools.of(seed, 2, 3, 3, 3);
      if (Choices.of(school).stream().mapToInt(choices -> choices.rooms().size()).sum() > 4) {
        continue;
      }
      List<Timetable> valid = AllTimetables.valid(school);
      LocalSearch search = new LocalSearch(new Problem(school), seed, Solver::new);
      IntStream.range(0, valid.isEmpty() ? 3 : 50)
          .filter(i -> !search.isSolved() || search.softCost() > 0)
          .forEach(i -> search.advance(100 - 2L * i));
      assertThat(search.isSolved()).as("seed %d", seed).isEqualTo(!valid.isEmpty());
      if (!valid.isEmpty()) {
        double optimum =
            valid.stream().mapToDouble(t -> Checker.check(school, t).soft()).min().orElseThrow();
        Verdict verdict = Checker.check(school, search.best());
        assertThat(verdict.isValid()).as("seed %d", seed).isTrue();
        assertThat(verdict.soft()).as("seed %d", seed).isEqualTo(optimum);
        solvable++;
      }
    }
    assertThat(solvable).isBetween(60, 240);
  }
}
