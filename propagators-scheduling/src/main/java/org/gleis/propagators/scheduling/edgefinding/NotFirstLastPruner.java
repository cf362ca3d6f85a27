package org.gleis.propagators.scheduling.edgefinding;

import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * The not-first and not-last rules (Vilím, "O(n log n) Filtering Algorithms for Unary Resource
 * Constraint", 2004).
 */
public final class NotFirstLastPruner extends UnaryPruner {
  public NotFirstLastPruner() {
    super("not-first-last", Priority.LOW);
  }

  /** Beside the other two rules it costs more time than it saves. */
  @Override
  public boolean optIn() {
    return true;
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new BothWays(constraint.tasks(), setup, new NotLast(constraint.tasks().size()));
  }
}
