package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.state.Monitor;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.testing.RandomSchools;
import org.junit.jupiter.api.Test;

/** The search for victims passes over the members that a watcher does not blame. */
class BlameTest {
  @Test
  void onRandomSchoolsOnlyAMemberThatIsBlamedCanMendAHardWatcher() {
    int spared = 0;
    for (long seed = 0; seed < 400; seed++) {
      State state = scattered(new Bench(RandomSchools.of(seed, 3, 5, 8, 4), seed), seed);
      for (int block = 0; block < state.blockCount(); block++) {
        int start = state.startOf(block);
        for (int i = 0; start != BlockTable.NONE && i < state.hard.of(block).length; i++) {
          Monitor monitor = state.hard.of(block)[i];
          int member = state.hard.member(block, i);
          long value = monitor.value();
          if (value > 0 && !monitor.watcher().mayBeToBlame(member)) {
            spared++;
            monitor.remove(member);
            assertThat(monitor.value())
                .as("seed %d, %s", seed, monitor.watcher().getClass().getSimpleName())
                .isGreaterThanOrEqualTo(value);
            monitor.add(member, start);
          }
        }
      }
    }
    assertThat(spared).isGreaterThan(30);
  }

  /** Gives each block one try at a random start, whatever rules that breaks. */
  private static State scattered(Bench bench, long seed) {
    State state = bench.state;
    RandomSource random = new RandomSource(seed);
    for (int block = 0; block < state.blockCount(); block++) {
      int[] starts = state.problem.starts.of(block);
      int start = starts.length == 0 ? BlockTable.NONE : random.among(starts);
      if (start != BlockTable.NONE
          && state.cliquesAreFree(block, start)
          && bench.inserter.picker.pickFree(block, start, 0)) {
        state.place(block, start);
      }
    }
    return state;
  }
}
