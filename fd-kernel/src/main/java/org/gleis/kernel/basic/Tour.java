package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Reason;

/** The nodes of a {@link Circuit}, numbered from 0. A node is required if it cannot be left out. */
final class Tour {
  static final int NONE = -1;

  final IntVar[] successors;
  final int first;
  final int size;
  final boolean subcircuit;

  Tour(Circuit constraint) {
    successors = BasicPruner.array(constraint.successors());
    first = constraint.firstIndex();
    size = successors.length;
    subcircuit = constraint.subcircuit();
  }

  boolean isRequired(DomainView domains, int node) {
    return !subcircuit || !domains.contains(successors[node], first + node);
  }

  void stateRequired(Reason reason, int node) {
    if (subcircuit) {
      reason.notEqual(successors[node], first + node);
    }
  }

  boolean removeArc(Domains domains, int tail, int head) {
    return domains.remove(successors[tail], first + head);
  }

  /** Leaves a node out. Where none may be, that is a failure with the same reason. */
  boolean leaveOut(Domains domains, int node) {
    return subcircuit && domains.fix(successors[node], first + node);
  }
}
