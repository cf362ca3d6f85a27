package org.gleis.timetabling.search.local.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;
import org.junit.jupiter.api.Test;

class WishHardeningTest {
  private static Set<Rule> broken(Verdict verdict) {
    Set<Rule> rules = Sets.newIdentityHashSet();
    verdict.violations().stream()
        .filter(it -> it.cost() > 0)
        .map(Violation::rule)
        .forEach(rules::add);
    return rules;
  }

  @Test
  void whatItFindsIsValidAndBreaksOnlySomeOfTheWishesThatWereBroken() {
    int found = 0;
    int restarted = 0;
    for (long seed = 0; seed < 400; seed++) {
      School school =
          seed % 2 == 0
              ? RandomSchools.of(seed, 3, 5, 8, 4)
              : Presolved.of(RandomArchives.of(seed, 5, 4, 4, 5)).school();
      // Without its wishes, the search finds a timetable that breaks some.
      LocalSearch search =
          new LocalSearch(
              new Problem(school.withRules(school.rules().stream().filter(Rule::isHard).toList())),
              seed,
              Solver::new);
      IntStream.range(0, 2).forEach(slice -> search.advance(10));
      Verdict before = Checker.check(school, search.best());
      if (!search.isSolved() || !before.isValid()) {
        continue;
      }
      int[] slices = {0};
      WishHardening hardening = new WishHardening(new Problem(school), seed);
      BooleanSupplier stop = () -> ++slices[0] % 3 == 0;
      Optional<Timetable> fresh = hardening.restart(Solver::new, stop);
      restarted += fresh.isPresent() ? 1 : 0;
      assertThat(fresh.stream())
          .as("seed %d", seed)
          .allMatch(it -> Checker.check(school, it).isValid());
      Optional<Timetable> mended = hardening.mendOne(search.best(), Solver::new, stop);
      if (mended.isPresent()) {
        found++;
        Verdict after = Checker.check(school, mended.get());
        assertThat(after.isValid()).as("seed %d", seed).isTrue();
        if (!school.isRanked()) {
          assertThat(broken(before))
              .as("seed %d", seed)
              .containsAll(broken(after))
              .hasSizeGreaterThan(broken(after).size());
        }
      }
    }
    assertThat(found).isGreaterThan(20);
    assertThat(restarted).isGreaterThan(60);
  }
}
