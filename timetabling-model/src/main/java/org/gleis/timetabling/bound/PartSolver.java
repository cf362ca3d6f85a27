package org.gleis.timetabling.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.kernel.Statistics;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.CostBound;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.kernel.KernelSearch;
import org.gleis.timetabling.spi.TimetableView;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.PlacementView;
import org.gleis.timetabling.timetable.Timetable;

/** Has the kernel bound the cost of some wishes on some lessons, and counts the work. */
final class PartSolver {
  private static final int NODES_A_DEAD_END = 20;

  /**
   * What a search came to.
   *
   * @param overlaid the best timetable, with the part's lessons as in the part's cheapest
   * @param isFinal whether more work on the same part would tell nothing new
   */
  record Answer(double least, Optional<TimetableView> overlaid, boolean isFinal) {}

  private final School school;
  private final Wishes wishes;
  private final PartSchools partSchools;
  private final Timetable best;
  private final Effort effort;
  private final Consumer<Statistics> onWork;
  private long deadEndsLeft;
  private long work;

  /** The effort's limit on dead ends holds for all searches together. */
  PartSolver(
      School school,
      Wishes wishes,
      PartSchools partSchools,
      Timetable best,
      Effort effort,
      Consumer<Statistics> onWork) {
    this.school = school;
    this.wishes = wishes;
    this.partSchools = partSchools;
    this.best = best;
    this.effort = effort;
    this.onWork = onWork;
    deadEndsLeft = effort.deadEnds();
  }

  /** The work so far, in dead ends or what takes as long. */
  long work() {
    return work;
  }

  /** Ends early at a timetable in which the wishes cost no more than {@code known}. */
  Answer solve(BitSet lessons, BitSet some, double known, long deadEnds) {
    if (deadEndsLeft <= 0) {
      return new Answer(0, Optional.empty(), false);
    }
    int[] numbers = lessons.stream().toArray();
    CostBound found =
        CostBound.of(
            partSchools.of(lessons, wishes.rules(some)),
            new Timetable(lessons.stream().mapToObj(best::of).toList()),
            known,
            effort.withDeadEnds(Math.min(deadEnds, deadEndsLeft)));
    Statistics statistics = found.statistics();
    onWork.accept(statistics);
    deadEndsLeft -= statistics.deadEnds();
    work +=
        KernelSearch.setUpWork(school, lessons)
            + statistics.deadEnds()
            + statistics.nodes() / NODES_A_DEAD_END;
    return new Answer(
        found.least(), found.cheapest().map(it -> overlay(numbers, it)), found.isFinal());
  }

  private TimetableView overlay(int[] numbers, Timetable ofPart) {
    List<Placement> placements = new ArrayList<>(best.placements());
    for (int lesson = 0; lesson < numbers.length; lesson++) {
      placements.set(numbers[lesson], ofPart.of(lesson));
    }
    return new PlacementView(school, placements::get);
  }
}
