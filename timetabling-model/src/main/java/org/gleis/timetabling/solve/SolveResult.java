package org.gleis.timetabling.solve;

import java.util.List;
import org.gleis.kernel.PrunerStatistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.explain.Obstacle;
import org.gleis.timetabling.search.local.move.Blocker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;

/**
 * What a search came to.
 *
 * @param status {@code OPTIMAL}, {@code SOLVED}, {@code IMPOSSIBLE} or {@code UNKNOWN}
 * @param timetable the best valid timetable, or else the fullest partial one
 * @param verdict the checker's verdict on it
 * @param seconds the time taken
 * @param deadEnds the dead ends of all searches together
 * @param pruners the work of each enabled pruner
 * @param history how the best timetable improved
 * @param obstacles why there is no timetable, if that was proved
 * @param blockers what kept the unplaced lessons out, if a limit came first; the worst comes first
 * @param lowerBound a soft cost that no valid timetable is below
 * @param unmetWishes the sets of wishes that were proved to cost something, the dearest first
 */
public record SolveResult(
    Status status,
    Timetable timetable,
    Verdict verdict,
    double seconds,
    long deadEnds,
    List<PrunerStatistics> pruners,
    List<Step> history,
    List<Obstacle> obstacles,
    List<Blocker> blockers,
    double lowerBound,
    List<Obstacle> unmetWishes) {
  /**
   * One improvement.
   *
   * @param seconds the time since the search began
   * @param unplaced the number of lessons not placed
   * @param soft the soft cost of those that are
   */
  public record Step(double seconds, int unplaced, double soft) {}

  public boolean isSolved() {
    return status == Status.SOLVED || status == Status.OPTIMAL;
  }
}
