package org.gleis.timetabling.search.local.strategy;

import java.util.function.Function;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.timetabling.search.local.problem.Costs;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;
import org.gleis.timetabling.timetable.Timetable;

/**
 * One thread's local search, run in slices of about a millisecond. It looks for a valid timetable,
 * and then for cheaper ones.
 */
public final class LocalSearch {
  /** How many moves of the annealer count as one dead end. */
  static final int MOVES_PER_DEAD_END = 100;

  /** The most moves in a slice, so that even a huge school heeds the limits. */
  static final int LONGEST_SLICE = 20_000;

  private static final int SHORTEST_ROUND = 200;

  private final State state;
  private final WeightedEjection ejection;
  private final FeasibilitySearch feasibility;
  private final CoolingSchedule cooling;
  private final BestState best;
  private boolean conceded;

  /** {@code solvers} makes the solver that runs the pruners of a plugin's constraint. */
  public LocalSearch(Problem problem, long seed, Function<Model, Solver> solvers) {
    RandomSource random = new RandomSource(seed);
    state = new State(problem, solvers);
    Annealer annealer = new Annealer(state, random);
    ejection = new WeightedEjection(new State(problem, solvers), random);
    feasibility = new FeasibilitySearch(ejection, state, annealer);
    cooling = new CoolingSchedule(state, annealer);
    best = annealer.best;
  }

  /** The moves between two surveys of the penalties. */
  static int movesInRound(State state) {
    return Math.min(LONGEST_SLICE, Math.max(SHORTEST_ROUND, 2 * state.blockCount()));
  }

  /** Goes on from a timetable, less its lessons that break a hard rule. */
  public void adopt(Timetable timetable) {
    if (feasibility.adopt(timetable)) {
      cooling.restart(0);
    }
  }

  /**
   * Works for one slice.
   *
   * @param deadEndsLeft how much more work the limits are expected to allow, which paces cooling
   */
  public void advance(long deadEndsLeft) {
    if (isImproving()) {
      cooling.advance(deadEndsLeft);
    } else if (feasibility.advance()) {
      cooling.restart(0);
    }
  }

  /** Stops looking for a valid timetable first, and lowers the soft cost of the fullest one. */
  public void concede() {
    if (!conceded && !isImproving()) {
      conceded = true;
      ejection.fullest().restore(state);
      cooling.restart(ejection.fewestUnplaced());
    }
  }

  /** Whether it has turned to the soft cost. */
  public boolean isImproving() {
    return best.exists();
  }

  /** Whether it is at the end of a cycle of cooling. */
  public boolean isCold() {
    return cooling.isCold();
  }

  public boolean isSolved() {
    return best.exists() && best.mustBeWhole();
  }

  /** A figure that falls whenever {@link #best} improves. */
  public long rank() {
    return isImproving() ? -best.improvements() : ejection.fewestUnplaced();
  }

  /** The cheapest valid timetable or, before there is one, the fullest that breaks no hard rule. */
  public Timetable best() {
    return (isImproving() ? best.snapshot() : ejection.fullest()).toTimetable();
  }

  /** The soft cost of {@link #best}, once that is valid. */
  public double softCost() {
    return best.cost() * Costs.UNIT;
  }

  /** The insertions that had to eject, and one for each hundred moves of annealing. */
  public long deadEnds() {
    return feasibility.deadEnds() + cooling.deadEnds();
  }
}
