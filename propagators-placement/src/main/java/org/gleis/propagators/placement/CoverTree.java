package org.gleis.propagators.placement;

import java.util.Arrays;

/** A segment tree that tells whether a changing set of ranges covers all of its cells. */
final class CoverTree {
  private final int[] ranges;
  private final boolean[] covered;
  private int firstLeaf;

  CoverTree(int mostCells) {
    ranges = new int[4 * mostCells];
    covered = new boolean[4 * mostCells];
  }

  /** Starts again with uncovered cells. */
  void reset(int cells) {
    firstLeaf = cells == 1 ? 1 : 2 * Integer.highestOneBit(cells - 1);
    Arrays.fill(ranges, 0, 2 * firstLeaf, 0);
    Arrays.fill(covered, 0, 2 * firstLeaf, false);
    add(cells, firstLeaf, 1);
  }

  /** Adds the range from {@code from} to just before {@code to}, or with -1 takes it away. */
  void add(int from, int to, int change) {
    if (from < to) {
      add(1, 0, firstLeaf, from, to, change);
    }
  }

  private void add(int node, int nodeFrom, int nodeTo, int from, int to, int change) {
    if (from <= nodeFrom && nodeTo <= to) {
      ranges[node] += change;
    } else {
      int middle = (nodeFrom + nodeTo) >>> 1;
      if (from < middle) {
        add(2 * node, nodeFrom, middle, from, to, change);
      }
      if (to > middle) {
        add(2 * node + 1, middle, nodeTo, from, to, change);
      }
    }
    covered[node] =
        ranges[node] > 0 || (node < firstLeaf && covered[2 * node] && covered[2 * node + 1]);
  }

  boolean isCovered() {
    return covered[1];
  }
}
