package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlmostHardTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults()).withDeadEnds(1000);

  /** One lesson, which breaks the first rule in period 2 and the other in period 1. */
  private static School school(double first, double other) {
    return Yaml.read(
        """
        format: 1
        week: {days: 1, periods: 2}
        lessons: [{class: a, subject: Art, teacher: T, periods: 1}]
        rules:
          - {subject: Art, during: 1, weight: %s}
          - {subject: Art, during: 2, weight: %s}
        """
            .formatted(first, other));
  }

  private static SolveResult solve(School school, Search search, long seed) {
    return Timetabler.solve(
        school, new SolveOptions(search, EFFORT.withSeed(seed), false), it -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "0.999, 1.05, 1.05, SOLVED",
    "0.99, 1, 1, SOLVED",
    "0.999, 1.2, 0.999, OPTIMAL",
    "0.98, 1, 0.98, OPTIMAL",
    "0.999, 0.95, 0.95, OPTIMAL"
  })
  void itIsKeptAtASmallPriceOnly(double first, double other, double cost, Status status) {
    for (Search search : List.of(Search.AUTO, Search.REPAIR)) {
      for (long seed = 0; seed < 3; seed++) {
        SolveResult result = solve(school(first, other), search, seed);
        assertThat(result.verdict().soft()).isEqualTo(cost);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.lowerBound()).isEqualTo(Math.min(first, other));
      }
    }
  }

  @Test
  void aProofAboutACheaperTimetableBecomesTheBoundOfTheBest() {
    SharedIncumbent incumbent =
        new SharedIncumbent(
            school(0.999, 1.05), new SolveOptions(Search.AUTO, EFFORT, false), it -> {});
    for (int start : new int[] {1, 0, 1}) {
      incumbent.offer(new Timetable(List.of(new Placement(start, Room.NONE))));
    }
    incumbent.conclude(Status.OPTIMAL);
    assertThat(incumbent.isOver()).isTrue();
    SolveResult result = incumbent.result(List.of(), List.of());
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(List.of(result.verdict().soft(), result.lowerBound())).containsExactly(1.05, 0.999);
  }

  @Test
  void optimaAndBoundsHoldAtTheTrueWeights() {
    double[] weights = {0.999, 0.99, 1, 0.5, 1.03};
    int aboveOptimum = 0;
    for (long seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      School drawn = RandomSchools.of(seed, 2, 3, 3, 3);
      if (Choices.of(drawn).stream().mapToInt(choices -> choices.rooms().size()).sum() > 4) {
        continue;
      }
      School school =
          drawn.withRules(
              drawn.rules().stream()
                  .map(it -> new Rule(it.source(), it.condition(), weights[random.nextInt(5)]))
                  .toList());
      OptionalDouble optimum =
          AllTimetables.valid(school).stream()
              .mapToDouble(it -> Checker.check(school, it).soft())
              .min();
      for (Search search : List.of(Search.AUTO, Search.REPAIR, Search.COMPLETE)) {
        SolveResult result = solve(school, search, seed);
        if (optimum.isPresent()) {
          double soft = result.verdict().soft();
          assertThat(result.lowerBound())
              .as("seed %d", seed)
              .isLessThanOrEqualTo(optimum.getAsDouble());
          assertThat(result.status() == Status.OPTIMAL && soft > optimum.getAsDouble()).isFalse();
          aboveOptimum += soft > optimum.getAsDouble() ? 1 : 0;
        }
      }
    }
    assertThat(aboveOptimum).isPositive();
  }
}
