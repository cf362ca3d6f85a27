package org.gleis.propagators.scheduling.edgefinding;

import java.util.Optional;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Overload checking and edge finding for a shared resource (Vilím, "Edge Finding Filtering
 * Algorithm for Discrete Cumulative Resources in O(kn log n)", 2009).
 */
public final class CumulativePruner implements PropagatorProvider<Cumulative> {
  @Override
  public String id() {
    return "edge-finding.cumulative";
  }

  @Override
  public Class<Cumulative> constraintType() {
    return Cumulative.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOWEST;
  }

  @Override
  public boolean accepts(Cumulative constraint) {
    return !constraint.tasks().isEmpty();
  }

  @Override
  public Propagator create(Cumulative constraint, Setup setup) {
    return new BothWays(constraint.tasks(), setup, new CumulativeEdgeFinding(constraint, setup));
  }

  @Override
  public Optional<Cumulative> sample(Sampler sampler) {
    return Optional.of(TaskSamples.cumulative(sampler));
  }
}
