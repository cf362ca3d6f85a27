package org.gleis.timetabling.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.cutting.Cut;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.School;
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
      Cut cut = new Cut(whole);
      State state = new State(StateTest.compile(cut.school()));
      Annealer annealer = new Annealer(state, new Dice(seed));
      annealer.countSoft = true;
      annealer.temperature = 4e6;
      annealer.troubles.reset(6_000_000, 0, 0);
      // The cut drops the rules that no timetable can change, so costs differ by a constant.
      Set<Double> droppedSoft = new HashSet<>();
      Set<Double> unwatchedSoft = new HashSet<>();
      Set<Long> droppedHard = new HashSet<>();
      for (int round = 0; round < 8; round++) {
        annealer.round(40);
        if (!state.unplaced.isEmpty()) {
          continue;
        }
        Timetable timetable = StateTest.timetableOf(state);
        Verdict ofCut = Checker.check(cut.school(), timetable);
        Verdict ofWhole = Checker.check(whole, cut.toWhole(timetable));
        unwatchedSoft.add(ofCut.soft() - state.softCost / 1e6);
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
      if (cut.school().rules().stream().allMatch(rule -> rule.isHard() || rule.weight() < 1000)) {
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
                    && violation.rule().condition() instanceof Duty duty
                    && duty.measure() == Duty.Measure.WORKLOAD
                    && isHopeless(duty, state));
  }

  private static boolean isHopeless(Duty duty, State state) {
    Holdings holdings = new Holdings(duty, state.problem.units, state.problem.needs, true);
    long most =
        holdings.certainWork
            + IntStream.range(0, holdings.units.length).mapToLong(holdings::mostWork).sum();
    return holdings.certainWork > duty.max() * Holdings.WORK_UNIT
        || most < duty.min() * Holdings.WORK_UNIT;
  }

  @Test
  void aValidTimetableComesBackFromTheWholeSchoolUnchanged() {
    int checked = 0;
    for (long seed = 0; seed < 400; seed++) {
      Cut cut = new Cut(RandomArchives.of(seed, 5, 4, 4, 5));
      LocalSearch search = new LocalSearch(StateTest.compile(cut.school()), seed);
      IntStream.range(0, 3).forEach(slice -> search.advance(10));
      if (search.isSolved()) {
        Timetable back = cut.fromWhole(cut.toWhole(search.best()));
        LocalSearch again = new LocalSearch(StateTest.compile(cut.school()), seed);
        again.adopt(back);
        assertThat(again.isSolved()).as("seed %d", seed).isTrue();
        assertThat(again.softCost()).as("seed %d", seed).isEqualTo(search.softCost());
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(150);
  }
}
