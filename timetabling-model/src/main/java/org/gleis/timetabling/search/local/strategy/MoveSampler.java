package org.gleis.timetabling.search.local.strategy;

import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/** Draws the block that annealing tries to move next, and where to. */
final class MoveSampler {
  /** The share of moves that go to an unplaced block, and of the rest, to a conflicted one. */
  private static final double FOCUS = 0.5;

  /** The same for blocks that have a part in a soft cost, or stand in the way of one that has. */
  private static final double SOFT_FOCUS = 0.8;

  /** What is left of that where many wishes are broken, as any block can then do better. */
  private static final double LEAST_SOFT_FOCUS = 0.1;

  /** The share of those that stand in the way. */
  private static final double NEIGHBOURS = 0.4;

  /**
   * The share of moves that are kept to their day, where they leave all rules on days as they are.
   */
  private static final double SAME_DAY = 0.15;

  private final State state;
  private final Problem problem;
  private final Penalties penalties;
  private final RandomSource random;
  private final int hours;

  MoveSampler(State state, Penalties penalties, RandomSource random) {
    this.state = state;
    this.penalties = penalties;
    this.random = random;
    problem = state.problem;
    hours = problem.blocks.school.week().hoursPerDay();
  }

  int block(boolean withSoft) {
    if (state.unplacedCount() > 0 && random.fraction() < FOCUS) {
      return state.unplaced(random.below(state.unplacedCount()));
    } else if (!penalties.hasConflicted()
        || random.fraction() >= (withSoft ? softFocus() : FOCUS)) {
      return random.below(state.blockCount());
    }
    int block = penalties.anyConflicted(random);
    return withSoft && random.fraction() < NEIGHBOURS ? neighbourOf(block) : block;
  }

  private double softFocus() {
    return LEAST_SOFT_FOCUS + (SOFT_FOCUS - LEAST_SOFT_FOCUS) * state.surcharges.sparseness();
  }

  /** A block that takes up one of the starts of another, or else that one itself. */
  private int neighbourOf(int block) {
    int[] cliques = problem.cliques.of[block];
    int[] starts = problem.starts.of(block);
    if (cliques.length == 0 || starts.length == 0) {
      return block;
    }
    int other =
        state.inClique(cliques[2 * random.below(cliques.length / 2)] + random.among(starts));
    return other < 0 ? block : other;
  }

  /** One of the starts of a block that has some. */
  int target(int block) {
    if (state.startOf(block) >= 0 && random.fraction() < SAME_DAY) {
      int start = problem.blocks.dayOf[state.startOf(block)] * hours + random.below(hours);
      if (problem.starts.allows(block, start)) {
        return start;
      }
    }
    return random.among(problem.starts.of(block));
  }
}
