package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.ResourceSlot;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class StaffSwapTest {
  @Test
  void onRandomSchoolsItChangesOnlyStaffMakesNoClashAndCanBeUndone() {
    int made = 0;
    int chains = 0;
    for (long seed = 0; seed < 300; seed++) {
      Bench bench = new Bench(Presolved.of(RandomArchives.of(seed, 5, 4, 4, 5)).school(), seed);
      State state = bench.state;
      StaffSwap swap = new StaffSwap(state, bench.journal, new RandomSource(seed));
      for (int block = 0; block < state.blockCount(); block++) {
        bench.inserter.insert(block, BlockTable.NONE, 0.5, 0.9, 0);
      }
      bench.journal.commit();
      for (int step = 0; step < 3 * state.blockCount(); step++) {
        int block = step % state.blockCount();
        int[] starts = IntStream.range(0, state.blockCount()).map(state::startOf).toArray();
        Timetable before = bench.timetable();
        if (starts[block] < 0 || !swap.appliesTo(block) || !swap.apply(block)) {
          assertThat(bench.journal.touchedCount()).isZero();
          continue;
        }
        made++;
        chains += bench.journal.touchedCount() > 1 ? 1 : 0;
        assertThat(IntStream.range(0, starts.length).map(state::startOf).toArray())
            .isEqualTo(starts);
        assertThat(bookings(state)).as("seed %d", seed).doesNotHaveDuplicates();
        bench.journal.rollBack();
        assertThat(bench.timetable()).as("seed %d", seed).isEqualTo(before);
      }
    }
    assertThat(made).isGreaterThan(300);
    assertThat(chains).isGreaterThan(100);
  }

  /** A column and a period for each period of each filled slot. */
  private static List<List<Integer>> bookings(State state) {
    List<List<Integer>> bookings = new ArrayList<>();
    for (int block = 0; block < state.blockCount(); block++) {
      for (ResourceSlot slot : state.problem.slots.of[block]) {
        int column = state.choices.column(slot);
        for (int i = 0; i < slot.length && state.startOf(block) >= 0 && column >= 0; i++) {
          bookings.add(List.of(column, state.startOf(block) + i));
        }
      }
    }
    return bookings;
  }
}
