package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The successors form one cycle. A node that is its own successor is left out of it, so a full
 * circuit of one node has no solution.
 *
 * @param successors for each node, the index of the next
 * @param firstIndex the index of the first node
 * @param subcircuit whether any of the nodes, or all, may be left out
 */
@Stability(Stability.Level.STABLE)
public record Circuit(List<IntVar> successors, int firstIndex, boolean subcircuit)
    implements Constraint {
  /** Copies the list, and refuses indices that no variable can take. */
  public Circuit {
    successors = List.copyOf(successors);
    Arguments.requireIndices(firstIndex, successors.size());
  }

  /** A circuit through all nodes, whose indices count from 0. */
  public Circuit(List<IntVar> successors) {
    this(successors, 0, false);
  }

  @Override
  public List<IntVar> scope() {
    return successors;
  }

  @Override
  public boolean holds(Assignment values) {
    int[] next = new int[successors.size()];
    int members = 0;
    int start = 0;
    for (int node = 0; node < next.length; node++) {
      long successor = (long) values.value(successors.get(node)) - firstIndex;
      if (successor < 0 || successor >= next.length || (successor == node && !subcircuit)) {
        return false;
      }
      next[node] = (int) successor;
      if (successor != node) {
        members++;
        start = node;
      }
    }
    for (int steps = 1, node = start; steps <= members; steps++) {
      node = next[node];
      if ((node == start) != (steps == members)) {
        return false;
      }
    }
    return true;
  }
}
