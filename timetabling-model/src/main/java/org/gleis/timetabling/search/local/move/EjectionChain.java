package org.gleis.timetabling.search.local.move;

import java.util.Arrays;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.state.Journal;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.search.local.support.IndexSet;
import org.gleis.timetabling.search.local.support.RandomSource;

/** Moves a block, finds new places for those it ejects, and so on, keeping all hard rules. */
public final class EjectionChain {
  private static final int DEPTH = 8;
  private static final double NOISE = 0.3;

  // The periods that a step may eject. A chain that fans out further hardly ever closes.
  private static final double FIRST_BUDGET = 4.5;
  private static final double BUDGET = 2.9;
  private static final double CROWDED_BUDGET = 1.9;

  private final int[] lengths;
  private final Journal journal;
  private final RandomSource random;
  private final double[] weights;
  private final Inserter inserter;
  private final IndexSet pending;

  public EjectionChain(State state, Journal journal, RandomSource random) {
    this.journal = journal;
    this.random = random;
    lengths = state.problem.blocks.length;
    weights = new double[lengths.length];
    Arrays.setAll(weights, block -> lengths[block]);
    inserter = new Inserter(state, journal, weights, random);
    pending = new IndexSet(weights.length);
  }

  /** Its inserter, which weighs each block by its length. */
  public Inserter inserter() {
    return inserter;
  }

  public boolean apply(int first, int to, double softPrice) {
    journal.remove(first);
    pending.clear();
    boolean going = inserter.insertAt(first, to, FIRST_BUDGET, softPrice);
    weights[first] = Inserter.NEVER;
    for (int steps = 0; going; steps++) {
      for (int i = 0; i < inserter.ejectedCount(); i++) {
        pending.add(inserter.ejected(i));
      }
      if (pending.isEmpty()) {
        break;
      }
      int block = pending.any(random);
      pending.remove(block);
      going =
          steps < DEPTH
              && inserter.insert(
                  block,
                  BlockTable.NONE,
                  NOISE,
                  pending.size() > 1 ? CROWDED_BUDGET : BUDGET,
                  softPrice);
      // What has moved stays, so that the chain cannot run in a circle.
      weights[block] = Inserter.NEVER;
    }
    for (int i = 0; i < journal.touchedCount(); i++) {
      weights[journal.touched(i)] = lengths[journal.touched(i)];
    }
    return going;
  }
}
