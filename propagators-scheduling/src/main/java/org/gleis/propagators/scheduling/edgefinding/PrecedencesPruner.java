package org.gleis.propagators.scheduling.edgefinding;

import java.util.Optional;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Detectable precedences (Vilím, "O(n log n) Filtering Algorithms for Unary Resource Constraint",
 * 2004).
 */
public final class PrecedencesPruner implements PropagatorProvider<Disjunctive> {
  @Override
  public String id() {
    return "edge-finding.precedences";
  }

  @Override
  public Class<Disjunctive> constraintType() {
    return Disjunctive.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public boolean accepts(Disjunctive constraint) {
    return constraint.tasks().size() > 1;
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new BothWays(
        constraint.tasks(), setup, new DetectablePrecedences(constraint.tasks().size()));
  }

  @Override
  public Optional<Disjunctive> sample(Sampler sampler) {
    return Optional.of(TaskSamples.disjunctive(sampler));
  }
}
