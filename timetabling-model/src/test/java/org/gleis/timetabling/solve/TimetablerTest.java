package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.testing.AllTimetables;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TimetablerTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());
  private static final Rule.Source SOURCE = new Rule.Source("test", 0);
  private static School generated;

  @BeforeAll
  static void generate() throws IOException {
    generated = Generator.generate(Profile.load("A"), 1, true);
  }

  private static SolveResult solve(School school, SolveOptions options) {
    return Timetabler.solve(school, options, incumbent -> {});
  }

  private static School withSoftGaps(School school) {
    List<Rule> rules = new ArrayList<>(school.rules());
    for (int who = 0; who < school.resources().size(); who++) {
      rules.add(
          new Rule(
              SOURCE,
              Limit.MAX_GAPS.on(school.week(), school.lessonsOf(who), who, school.week().all(), 0),
              1));
    }
    return school.withRules(rules);
  }

  @Test
  void theAutomaticSearchProvesWhatBruteForceFinds() {
    List<Status> seen = new ArrayList<>();
    for (long seed = 0; seed < 60; seed++) {
      School school = RandomSchools.of(seed, 2, 3, 3, 3);
      if (Choices.of(school).stream().mapToInt(choices -> choices.rooms().size()).sum() > 4) {
        continue;
      }
      var optimum =
          AllTimetables.valid(school).stream()
              .mapToDouble(t -> Checker.check(school, t).soft())
              .min();
      SolveResult result =
          solve(school, new SolveOptions(Search.AUTO, EFFORT.withDeadEnds(1_000_000), false));
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.IMPOSSIBLE);
      optimum.ifPresent(soft -> assertThat(result.verdict().soft()).isEqualTo(soft));
      assertThat(result.obstacles().isEmpty()).isEqualTo(optimum.isPresent());
      seen.add(result.status());
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.IMPOSSIBLE);
  }

  @Test
  void aLimitOnWorkGivesTheSameCheaperTimetableEveryRun() {
    School school = withSoftGaps(generated);
    SolveOptions options =
        new SolveOptions(Search.AUTO, EFFORT.withDeadEnds(3_000).withSeed(7), false);
    SolveResult result = solve(school, options);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(solve(school, options).timetable()).isEqualTo(result.timetable());
    SolveResult first = solve(school, new SolveOptions(Search.AUTO, options.effort(), true));
    assertThat(result.verdict().soft()).isLessThan(first.verdict().soft() / 2);
  }

  @Test
  void severalThreadsGiveOneValidTimetable() {
    SolveResult result =
        solve(
            withSoftGaps(generated),
            new SolveOptions(Search.AUTO, EFFORT.withDeadEnds(3_000), false, 3, null));
    assertThat(result.verdict().isValid()).isTrue();
    assertThat(
            result.history().stream()
                .filter(step -> step.unplaced() == 0)
                .map(step -> -step.soft())
                .toList())
        .isSorted();
  }

  @Test
  void aLimitLeavesAPartialTimetableAndNamesWhatBlocksIt() {
    SolveResult result =
        solve(generated, new SolveOptions(Search.REPAIR, EFFORT.withDeadEnds(1), true));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.timetable().unplaced())
        .isNotEmpty()
        .hasSizeLessThan(generated.lessons().size() / 4);
    assertThat(result.blockers().get(0).starts()).isPositive();
  }

  @Test
  void aChangedSchoolMovesFewLessons() {
    Timetable earlier = solve(generated, new SolveOptions(Search.REPAIR, EFFORT, true)).timetable();
    SolveResult unchanged =
        solve(generated, new SolveOptions(Search.AUTO, EFFORT, false, 1, earlier));
    assertThat(unchanged.timetable()).isEqualTo(earlier);

    int evicted =
        IntStream.range(0, generated.lessons().size())
            .filter(l -> generated.lessons().get(l).coupling().isEmpty())
            .findFirst()
            .orElseThrow();
    List<Rule> rules = new ArrayList<>(generated.rules());
    Periods elsewhere = generated.week().all().without(Periods.of(earlier.startOf(evicted)));
    rules.add(new Rule(SOURCE, new Times(List.of(evicted), elsewhere, false), Rule.HARD));
    SolveResult changed =
        solve(
            generated.withRules(rules),
            new SolveOptions(Search.AUTO, EFFORT.withDeadEnds(5_000), false, 1, earlier));
    assertThat(changed.verdict().isValid()).isTrue();
    assertThat(
            IntStream.range(0, generated.lessons().size())
                .filter(l -> changed.timetable().startOf(l) != earlier.startOf(l))
                .count())
        .isBetween(1L, 6L);
  }
}
