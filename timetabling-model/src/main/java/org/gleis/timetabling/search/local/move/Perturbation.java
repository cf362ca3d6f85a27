package org.gleis.timetabling.search.local.move;

import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.RandomSource;

/**
 * Random Kempe chains that break no hard rule, around a block that finds no place. They exchange
 * blocks in one move, which ejection could only do by leaving more of them out for a while.
 */
public final class Perturbation {
  private final State state;
  private final Problem problem;
  private final Journal journal;
  private final KempeChain kempe;
  private final RandomSource random;

  /** It sets all penalties of the state to 1, so that the objective counts breaches. */
  public Perturbation(State state, Journal journal, Inserter inserter, RandomSource random) {
    this.state = state;
    this.journal = journal;
    this.random = random;
    problem = state.problem;
    kempe = new KempeChain(state, journal, inserter);
    new Penalties(state).reset(1, 0, 0);
  }

  /**
   * Tries up to so many chains on a block that is in the way of this one, or of one in its way, and
   * says whether it made one.
   *
   * @param heedsWishes whether the soft cost must not rise either
   */
  public boolean around(int unplaced, int tries, boolean heedsWishes) {
    int block = anyRivalOf(unplaced);
    if (block != BlockTable.NONE && random.below(2) == 0) {
      block = anyRivalOf(block);
    }
    if (block == BlockTable.NONE) {
      return false;
    }
    long breaches = state.objective(false);
    long softCost = heedsWishes ? state.softCost() : Long.MAX_VALUE;
    for (int i = 0; i < tries; i++) {
      if (kempe.build(block, random.among(problem.starts.of(block)), 0)
          && kempe.mayAccept(0, false)) {
        if (kempe.apply(0) && state.objective(false) <= breaches && state.softCost() <= softCost) {
          journal.commit();
          return true;
        }
        journal.rollBack();
      }
    }
    return false;
  }

  /** What a random one of a block's cliques has at a random one of its starts. */
  private int anyRivalOf(int block) {
    int[] cliques = problem.cliques.of[block];
    int[] starts = problem.starts.of(block);
    return cliques.length == 0 || starts.length == 0
        ? BlockTable.NONE
        : state.inClique(cliques[2 * random.below(cliques.length / 2)] + random.among(starts));
  }
}
