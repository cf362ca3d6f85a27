package org.gleis.benchmarks;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.kernel.Model;

/**
 * A search that has the same tree in every solver: smallest value first, through all solutions.
 *
 * @param firstFail whether the smallest domain comes first; otherwise the first variable does
 * @param matching whether alldifferent is domain consistent; otherwise it eliminates values
 * @param deadEnds where the search is cut off
 */
record Tree(
    String name,
    Model model,
    List<IntVar> decisions,
    boolean firstFail,
    boolean matching,
    long deadEnds) {
  /** What a solver saw of a tree, and how long that took. */
  record Walk(long nodes, long deadEnds, long solutions, double seconds) {
    double nodesPerSecond() {
      return (double) nodes / seconds;
    }
  }
}
