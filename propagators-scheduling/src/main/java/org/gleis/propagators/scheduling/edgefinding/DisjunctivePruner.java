package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * Overload checking and edge finding for tasks that may not overlap (Vilím, "O(n log n) Filtering
 * Algorithms for Unary Resource Constraint", 2004).
 */
public final class DisjunctivePruner extends UnaryPruner {
  public DisjunctivePruner() {
    super("disjunctive", Priority.LOW);
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new BothWays(constraint.tasks(), setup, new EdgeFinding(constraint.tasks().size()));
  }
}
