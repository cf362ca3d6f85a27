package org.gleis.timetabling.search.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Attempt;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.search.kernel.Neighbourhoods;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Test;

/** A small model has the optimum that the whole school's has with the other lessons pinned. */
class SmallModelsTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 30);
  private static final Effort EFFORT = Effort.of(Pruners.defaults());

  /** Whether the neighbourhood had a better timetable. */
  private static boolean agrees(School school, long seed) {
    Attempt first = KernelSearch.complete(school, EFFORT.withDeadEnds(500), null, false, it -> {});
    if (!first.isSolved() || school.lessons().isEmpty()) {
      return false;
    }
    Timetable base = first.timetable();
    BitSet freed = new BitSet();
    new SplittableRandom(seed).ints(3, 0, school.lessons().size()).forEach(freed::set);
    SmallModels models = new SmallModels(school);

    Verdict small = Checker.check(school, models.solve(base, freed, EFFORT).timetable());
    Attempt whole = new Neighbourhoods(school, EFFORT, true).solve(base, freed, Long.MAX_VALUE);
    assertThat(small.isValid()).as("seed %d", seed).isTrue();
    assertThat(small.soft())
        .as("seed %d", seed)
        .isCloseTo(Checker.check(school, whole.timetable()).soft(), within(1e-6));

    List<Placement> partial = new ArrayList<>(base.placements());
    Blocks blocks = new Blocks(school);
    blocks
        .lessons(blocks.of(freed.nextSetBit(0)))
        .forEach(it -> partial.set(it, Placement.UNPLACED));
    Timetable completed = models.solve(new Timetable(partial), freed, EFFORT).timetable();
    assertThat(Checker.check(school, completed).isValid()).as("seed %d", seed).isTrue();
    return small.soft() < Checker.check(school, base).soft();
  }

  @Test
  void onSchools() {
    assertThat(
            LongStream.range(0, SCHOOLS)
                .filter(it -> agrees(RandomSchools.of(it, 3, 4, 9, 6), it))
                .count())
        .isGreaterThan(2);
  }

  @Test
  void onCoursesWithOpenSplitsAndStaff() {
    assertThat(
            LongStream.range(0, SCHOOLS)
                .filter(it -> agrees(Presolved.of(RandomArchives.of(it, 4, 5, 2, 5)).school(), it))
                .count())
        .isGreaterThan(2);
  }
}
