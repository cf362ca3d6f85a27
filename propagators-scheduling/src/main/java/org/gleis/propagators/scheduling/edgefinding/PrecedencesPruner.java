package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * Detectable precedences (Vilím, "O(n log n) Filtering Algorithms for Unary Resource Constraint",
 * 2004).
 */
public final class PrecedencesPruner extends UnaryPruner {
  public PrecedencesPruner() {
    super("precedences", Priority.LOW);
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new BothWays(
        constraint.tasks(), setup, new DetectablePrecedences(constraint.tasks().size()));
  }
}
