package org.gleis.timetabling.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.generator.Generator;
import org.gleis.timetabling.generator.Profile;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.testing.Schools;
import org.junit.jupiter.api.Test;

class ImpossibilityTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());

  private static boolean isImpossible(School school) {
    return KernelSearch.complete(school, EFFORT, null, false, found -> {}).status()
        == Status.IMPOSSIBLE;
  }

  @Test
  void blamesOnlyImpossibleSchoolsAndNoMoreThanItMust() {
    int counted = 0;
    int searched = 0;
    for (int seed = 0; seed < 150; seed++) {
      School school = RandomSchools.of(seed, 2, 4, 6, 6);
      boolean impossible = isImpossible(school);
      Optional<Excerpt> conflict = Impossibility.conflict(school, EFFORT);
      assertThat(conflict.isPresent()).as(school.name()).isEqualTo(impossible);
      assertThat(Impossibility.explain(school, EFFORT).isEmpty())
          .as(school.name())
          .isEqualTo(!impossible);
      if (impossible) {
        assertMinimal(conflict.orElseThrow());
        counted += Counting.check(school).isEmpty() ? 0 : 1;
        searched += Counting.check(school).isEmpty() ? 1 : 0;
      } else {
        assertEveryExcerptIsPossible(Excerpt.of(school));
      }
    }
    assertThat(List.of(counted, searched)).allMatch(count -> count > 10);
  }

  private static void assertMinimal(Excerpt conflict) {
    assertThat(isImpossible(conflict.school())).as(conflict.school().name()).isTrue();
    assertEveryExcerptIsPossible(conflict);
  }

  private static void assertEveryExcerptIsPossible(Excerpt whole) {
    for (Excerpt.Kind kind : Excerpt.Kind.values()) {
      for (int item : whole.items(kind)) {
        School less = whole.without(kind, List.of(item)).school();
        assertThat(isImpossible(less)).as("%s without %s %s", less.name(), kind, item).isFalse();
      }
    }
  }

  private static School withAForcedGap() {
    Schools school = new Schools(1, 4);
    List<Integer> lessons =
        List.of(
            school.lesson("Latin", "1a Keller", 1, ""), school.lesson("Greek", "1b Keller", 1, ""));
    school.lessons(2, "Art", "1c Adler");
    school.absent("1a", 1, 2, 3).absent("1b", 0, 1).absent("Adler", 0);
    school.hard(
        "no gaps",
        Limit.MAX_GAPS.on(school.week, lessons, school.resource("Keller"), school.week.all(), 0));
    return school.hard("order", Pairs.among(List.of(2, 3), Spacing.BEFORE, 0)).build();
  }

  @Test
  void speaksInTheSchoolsNames() {
    assertThat(Impossibility.explain(withAForcedGap(), EFFORT))
        .flatMap(Obstacle::lines)
        .containsExactly(
            "2 lessons cannot be placed under 3 limits, even if nothing else is asked.",
            "  - Latin of 1a with Keller (lesson 1)",
            "  - Greek of 1b with Keller (lesson 2)",
            "  - no gaps (line 1): at most 0 gaps for Keller",
            "  - 1a is available only on Mon 1",
            "  - 1b is unavailable on Mon 1 to 2",
            "  Relax or remove any one of these, and this conflict is gone.");
  }

  @Test
  void claimsNothingWithoutTimeForAProof() {
    assertThat(Impossibility.explain(withAForcedGap(), EFFORT.withTime(Duration.ZERO))).isEmpty();
  }

  @Test
  void findsTwoRulesInALargeSchool() throws IOException {
    School school = Generator.generate(Profile.load("A"), 1, true);
    List<Rule> rules = new ArrayList<>(school.rules());
    rules.add(
        new Rule(
            new Rule.Source("one way", 1),
            Pairs.among(List.of(10, 300), Spacing.BEFORE, 0),
            Rule.HARD));
    rules.add(
        new Rule(
            new Rule.Source("other way", 2),
            Pairs.among(List.of(300, 10), Spacing.CONSECUTIVE, 0),
            Rule.HARD));

    assertThat(Impossibility.explain(school.withRules(rules), EFFORT))
        .map(Obstacle::lessons)
        .containsExactly(List.of(10, 300));
  }
}
