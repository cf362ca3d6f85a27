package org.gleis.propagators.scheduling.edgefinding;

import java.util.Arrays;

/**
 * Vilím's Θ-tree: a set of tasks, with leaves in order of earliest start. Its envelope is the
 * largest sum of a task's offset and the energy of the tasks from it on. With starts as offsets and
 * lengths as energies, that is the earliest time by which the set can be complete.
 */
final class ThetaTree {
  /** The envelope of no tasks; adding all energies to it leaves it below any real one. */
  static final long EMPTY = Long.MIN_VALUE / 2;

  private final int firstLeaf;
  private final long[] energy;
  private final long[] envelope;

  ThetaTree(int size) {
    firstLeaf = leavesFor(size);
    energy = new long[2 * firstLeaf];
    envelope = new long[2 * firstLeaf];
  }

  static int leavesFor(int size) {
    return size <= 1 ? 1 : 2 * Integer.highestOneBit(size - 1);
  }

  /** Without a branch, which would be mispredicted half of the time. The difference has to fit. */
  static long max(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> (Long.SIZE - 1)));
  }

  void clear() {
    Arrays.fill(energy, 0);
    Arrays.fill(envelope, EMPTY);
  }

  void insert(int leaf, long offset, long taskEnergy) {
    int node = firstLeaf + leaf;
    energy[node] = taskEnergy;
    envelope[node] = offset + taskEnergy;
    for (node >>= 1; node > 0; node >>= 1) {
      int right = 2 * node + 1;
      energy[node] += taskEnergy;
      envelope[node] = max(envelope[right], envelope[right - 1] + energy[right]);
    }
  }

  long envelope() {
    return envelope[1];
  }

  /** The envelope of the set without the task at {@code leaf}. */
  long envelopeWithout(int leaf) {
    return climb(leaf, 0, EMPTY, true);
  }

  /** The envelope over the offsets of the leaves up to {@code leaf} only. */
  long envelopeUpTo(int leaf) {
    return climb(leaf, energy[firstLeaf + leaf], envelope[firstLeaf + leaf], false);
  }

  private long climb(int leaf, long leafEnergy, long leafEnvelope, boolean laterOffsets) {
    long sum = leafEnergy;
    long best = leafEnvelope;
    for (int node = firstLeaf + leaf; node > 1; node >>= 1) {
      int sibling = node ^ 1;
      if (sibling < node) {
        best = max(best, envelope[sibling] + sum);
      } else {
        best = max(best + energy[sibling], laterOffsets ? envelope[sibling] : EMPTY);
      }
      sum += energy[sibling];
    }
    return best;
  }

  /** The last leaf from which the envelope exceeds {@code limit}, which the whole one has to. */
  int lastLeafAbove(long limit) {
    int node = 1;
    long later = 0;
    while (node < firstLeaf) {
      node = 2 * node + 1;
      if (envelope[node] + later <= limit) {
        later += energy[node--];
      }
    }
    return node - firstLeaf;
  }
}
