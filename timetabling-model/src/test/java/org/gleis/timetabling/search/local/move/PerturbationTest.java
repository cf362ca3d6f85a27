package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class PerturbationTest {
  @Test
  void onRandomSchoolsItKeepsAValidTimetableValidAndNoDearer() {
    int made = 0;
    for (long seed = 0; seed < 100; seed++) {
      School school = RandomSchools.of(seed, 3, 5, 8, 4);
      Bench bench = new Bench(school, seed);
      State state = bench.state;
      Perturbation perturbation =
          new Perturbation(state, bench.journal, bench.inserter, new RandomSource(seed));
      for (int block = 0; block < state.blockCount(); block++) {
        bench.inserter.insert(block, BlockTable.NONE, 0.5, 0.9, 0);
      }
      bench.journal.commit();
      for (int block = 0; block < state.blockCount() && state.isValid(); block++) {
        Timetable before = bench.timetable();
        long cost = state.softCost();
        if (!perturbation.around(block, 4, true)) {
          assertThat(bench.timetable()).as("seed %d", seed).isEqualTo(before);
          continue;
        }
        made++;
        assertThat(bench.timetable()).as("seed %d", seed).isNotEqualTo(before);
        assertThat(Checker.check(school, bench.timetable()).violations())
            .as("seed %d", seed)
            .allMatch(violation -> violation.rule() != null && !violation.rule().isHard());
        assertThat(state.softCost()).as("seed %d", seed).isLessThanOrEqualTo(cost);
      }
    }
    assertThat(made).isGreaterThan(30);
  }
}
