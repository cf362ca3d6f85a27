package org.gleis.timetabling.repair;

import java.util.List;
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

  private final Finder finder;
  private final Improver improver;
  private final long leastCost;
  private boolean conceded;

  public LocalSearch(Problem problem, long seed) {
    Dice dice = new Dice(seed);
    State state = new State(problem);
    Annealer annealer = new Annealer(state, dice);
    finder = new Finder(state, annealer, dice);
    improver = new Improver(state, annealer);
    leastCost = LeastCost.of(problem);
  }

  /** Goes on from a timetable, less its lessons that break a hard rule. */
  public void adopt(Timetable timetable) {
    if (finder.adopt(timetable)) {
      improver.restart(0);
    }
  }

  /**
   * Works for one slice.
   *
   * @param deadEndsLeft how much more work the limits are expected to allow, which paces cooling
   */
  public void advance(long deadEndsLeft) {
    if (isImproving()) {
      improver.advance(deadEndsLeft);
    } else if (finder.advance()) {
      improver.restart(0);
    }
  }

  /** Stops looking for a valid timetable first, and lowers the soft cost of the fullest one. */
  public void concede() {
    if (!conceded && !isImproving()) {
      conceded = true;
      finder.handOverBest();
      improver.restart(finder.fewestUnplaced());
    }
  }

  /** Whether it has turned to the soft cost. */
  public boolean isImproving() {
    return improver.hasBegun();
  }

  public boolean isSolved() {
    return improver.isSolved();
  }

  /** Whether the best timetable has only the costs that every timetable has. */
  public boolean isOptimal() {
    return isSolved() && improver.bestCost() <= leastCost;
  }

  /** A figure that falls whenever {@link #best} improves. */
  public long rank() {
    return isImproving() ? -improver.improvements() : finder.fewestUnplaced();
  }

  /** The cheapest valid timetable or, before there is one, the fullest that breaks no hard rule. */
  public Timetable best() {
    return (isImproving() ? improver.best() : finder.best()).toTimetable();
  }

  /** The soft cost of {@link #best}, once that is valid. */
  public double softCost() {
    return improver.bestCost() * Units.COST_UNIT;
  }

  /** The insertions that had to eject, and one for each hundred moves of annealing. */
  public long deadEnds() {
    return finder.deadEnds() + improver.deadEnds();
  }

  /** What keeps the unplaced lessons of a timetable out, the most frequent cause first. */
  public static List<Blocker> blockers(Problem problem, Timetable partial) {
    return new Blame(problem, partial).blockers();
  }
}
