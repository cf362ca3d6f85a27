package org.gleis.kernel.basic;

import java.util.Arrays;

/**
 * The dominator tree of a directed graph: w dominates v if every path from the root to v passes w.
 * The algorithm is that of Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm", 2001.
 * Graphs are rows of bits, and may be searched forwards or backwards.
 */
final class Dominators {
  private static final int NONE = Tour.NONE;

  // The reached nodes in postorder, and each node's place in it.
  private final int[] postorder;
  private final int[] place;
  private final int[] parent;
  private final int[] path;
  private final long[] seen;

  Dominators(int size) {
    postorder = new int[size];
    place = new int[size];
    parent = new int[size];
    path = new int[size];
    seen = new long[(size + 63) / 64];
  }

  void compute(long[][] leaving, long[][] entering, int root) {
    int count = search(leaving, root, NONE);
    Arrays.fill(parent, NONE);
    parent[root] = root;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = count - 2; i >= 0; i--) {
        int node = postorder[i];
        int found = commonDominator(entering[node], root);
        changed |= found != parent[node];
        parent[node] = found;
      }
    }
  }

  /** Visits all that the root reaches without passing {@code avoided}, and counts it. */
  int search(long[][] leaving, int root, int avoided) {
    Arrays.fill(seen, 0);
    seen[root >> 6] |= 1L << root;
    path[0] = root;
    int count = 0;
    for (int depth = 0; depth >= 0; ) {
      int node = path[depth];
      int head = node == avoided ? NONE : firstUnseen(leaving[node]);
      if (head == NONE) {
        place[node] = count;
        postorder[count++] = node;
        depth--;
      } else {
        seen[head >> 6] |= 1L << head;
        path[++depth] = head;
      }
    }
    return count;
  }

  private int firstUnseen(long[] heads) {
    for (int word = 0; word < seen.length; word++) {
      if ((heads[word] & ~seen[word]) != 0) {
        return Long.SIZE * word + Long.numberOfTrailingZeros(heads[word] & ~seen[word]);
      }
    }
    return NONE;
  }

  private int commonDominator(long[] tails, int root) {
    int common = NONE;
    for (int word = 0; word < tails.length; word++) {
      for (long rest = tails[word]; rest != 0 && common != root; rest &= rest - 1) {
        int tail = Long.SIZE * word + Long.numberOfTrailingZeros(rest);
        if (parent[tail] != NONE) {
          common = common == NONE ? tail : meet(common, tail);
        }
      }
    }
    return common;
  }

  private int meet(int one, int other) {
    int a = one;
    int b = other;
    while (a != b) {
      if (place[a] < place[b]) {
        a = parent[a];
      } else {
        b = parent[b];
      }
    }
    return a;
  }

  boolean isReached(int node) {
    return (seen[node >> 6] & 1L << node) != 0;
  }

  /** The nearest dominator of a reached node; for the root, the root. */
  int parent(int node) {
    return parent[node];
  }
}
