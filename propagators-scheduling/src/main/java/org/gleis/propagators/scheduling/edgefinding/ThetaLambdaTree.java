package org.gleis.propagators.scheduling.edgefinding;

import static org.gleis.propagators.scheduling.edgefinding.ThetaTree.max;

import java.util.Arrays;

/**
 * Vilím's Θ-Λ-tree: a {@link ThetaTree} with gray tasks beside the set, which also knows the
 * largest envelope that the set reaches with one gray task added.
 */
final class ThetaLambdaTree {
  private static final long EMPTY = ThetaTree.EMPTY;

  private final int firstLeaf;
  private final long[] energy;
  private final long[] envelope;
  private final long[] grayEnergy;
  private final long[] grayEnvelope;

  ThetaLambdaTree(int size) {
    firstLeaf = ThetaTree.leavesFor(size);
    energy = new long[2 * firstLeaf];
    envelope = new long[2 * firstLeaf];
    grayEnergy = new long[2 * firstLeaf];
    grayEnvelope = new long[2 * firstLeaf];
    Arrays.fill(envelope, EMPTY);
    Arrays.fill(grayEnvelope, EMPTY);
  }

  /** Puts a task in the set or beside it, unless it has no energy. {@link #build} follows. */
  void place(int leaf, long offset, long taskEnergy, boolean gray) {
    int node = firstLeaf + leaf;
    grayEnergy[node] = taskEnergy;
    grayEnvelope[node] = taskEnergy == 0 ? EMPTY : offset + taskEnergy;
    energy[node] = gray ? 0 : taskEnergy;
    envelope[node] = gray ? EMPTY : grayEnvelope[node];
  }

  void build() {
    for (int node = firstLeaf - 1; node > 0; node--) {
      combine(node);
    }
  }

  private void combine(int node) {
    int left = 2 * node;
    int right = left + 1;
    energy[node] = energy[left] + energy[right];
    envelope[node] = max(envelope[right], envelope[left] + energy[right]);
    grayEnergy[node] = max(grayEnergy[left] + energy[right], energy[left] + grayEnergy[right]);
    grayEnvelope[node] =
        max(
            grayEnvelope[right],
            max(envelope[left] + grayEnergy[right], grayEnvelope[left] + energy[right]));
  }

  /** Takes a task out of the set. It stays as a gray task if {@code gray}. */
  void remove(int leaf, boolean gray) {
    int node = firstLeaf + leaf;
    energy[node] = 0;
    envelope[node] = EMPTY;
    if (!gray) {
      grayEnergy[node] = 0;
      grayEnvelope[node] = EMPTY;
    }
    for (node >>= 1; node > 0; node >>= 1) {
      combine(node);
    }
  }

  long envelope() {
    return envelope[1];
  }

  long grayEnvelope() {
    return grayEnvelope[1];
  }

  /** The gray leaf behind the gray envelope, which has to exceed the plain one. */
  int responsibleLeaf() {
    int node = 1;
    boolean byEnergy = false;
    while (node < firstLeaf) {
      int left = 2 * node;
      int right = left + 1;
      if (byEnergy) {
        node = grayEnergy[node] == grayEnergy[left] + energy[right] ? left : right;
      } else if (grayEnvelope[node] == grayEnvelope[right]) {
        node = right;
      } else {
        byEnergy = grayEnvelope[node] == envelope[left] + grayEnergy[right];
        node = byEnergy ? right : left;
      }
    }
    return node - firstLeaf;
  }
}
