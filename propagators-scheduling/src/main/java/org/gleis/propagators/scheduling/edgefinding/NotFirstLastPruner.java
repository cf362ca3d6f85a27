package org.gleis.propagators.scheduling.edgefinding;

import java.util.Optional;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * The not-first and not-last rules (Vilím, "O(n log n) Filtering Algorithms for Unary Resource
 * Constraint", 2004).
 */
public final class NotFirstLastPruner implements PropagatorProvider<Disjunctive> {
  @Override
  public String id() {
    return "edge-finding.not-first-last";
  }

  @Override
  public Class<Disjunctive> constraintType() {
    return Disjunctive.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  /** Beside the other two rules it costs more time than it saves. */
  @Override
  public boolean optIn() {
    return true;
  }

  @Override
  public boolean accepts(Disjunctive constraint) {
    return constraint.tasks().size() > 1;
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new BothWays(constraint.tasks(), setup, new NotLast(constraint.tasks().size()));
  }

  @Override
  public Optional<Disjunctive> sample(Sampler sampler) {
    return Optional.of(TaskSamples.disjunctive(sampler));
  }
}
