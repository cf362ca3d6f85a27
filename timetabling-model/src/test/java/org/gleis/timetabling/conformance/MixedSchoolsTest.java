package org.gleis.timetabling.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.timetable.Checker;
import org.junit.jupiter.api.Test;

/**
 * All searches on schools that mix open splits, open staff, rooms and the rules of every family.
 */
class MixedSchoolsTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 60);

  private static School draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    School bare = SampleSchool.draw(random).withRanking(false);
    List<RuleFamily> families = RuleFamilies.bundled().all();
    List<Rule> rules = new ArrayList<>(bare.rules());
    for (int i = 0; i < 5; i++) {
      RuleFamily family = families.get(random.nextInt(families.size()));
      try {
        Condition condition = family.sample(new RandomStatement(bare, family.keys(), random));
        if (condition != null) {
          rules.add(
              new Rule(
                  new Rule.Source("rule " + i, i + 1),
                  condition,
                  random.nextInt(4) == 0 ? Rule.HARD : random.nextInt(1, 4)));
        }
      } catch (IllegalArgumentException senseless) {
        // Random values need not make sense.
      }
    }
    return bare.withRules(rules);
  }

  @Test
  void noSearchContradictsAProofOfAnother() {
    int optimal = 0;
    for (long seed = 0; seed < SCHOOLS; seed++) {
      School school = draw(seed);
      List<SolveResult> results = new ArrayList<>();
      for (Search search : Search.values()) {
        Effort effort =
            Effort.of(Pruners.defaults()).withDeadEnds(search == Search.COMPLETE ? 600 : 150);
        results.add(
            Timetabler.solve(school, new SolveOptions(search, effort, false), progress -> {}));
      }
      double best =
          results.stream()
              .filter(SolveResult::isSolved)
              .mapToDouble(it -> it.verdict().soft())
              .min()
              .orElse(-1);
      for (SolveResult result : results) {
        assertThat(Checker.check(school, result.timetable()).isValid())
            .as("seed %d", seed)
            .isEqualTo(result.isSolved());
        assertThat(result.status() == Status.IMPOSSIBLE && best >= 0).as("seed %d", seed).isFalse();
        if (result.status() == Status.OPTIMAL) {
          assertThat(result.verdict().soft()).as("seed %d", seed).isEqualTo(best);
          optimal += school.courses().isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(optimal).isGreaterThan(SCHOOLS / 10);
  }
}
