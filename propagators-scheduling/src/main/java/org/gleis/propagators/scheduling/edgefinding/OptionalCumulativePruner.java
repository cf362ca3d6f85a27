package org.gleis.propagators.scheduling.edgefinding;

import java.util.Optional;
import java.util.stream.Stream;
import org.gleis.api.constraint.Cumulative;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Overload checking and edge finding for the optional tasks of a shared resource. */
public final class OptionalCumulativePruner implements PropagatorProvider<Cumulative> {
  @Override
  public String id() {
    return "edge-finding.optional-cumulative";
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
    return Stream.concat(
            constraint.tasks().stream().map(Task::length), constraint.demands().stream())
        .anyMatch(OptionalEdgeFinding::mayBeZero);
  }

  @Override
  public Propagator create(Cumulative constraint, Setup setup) {

    setup.subscribe(constraint.capacity(), Event.MAX);
    return new BothWays(
        constraint.tasks(),
        true,
        setup,
        new OptionalEdgeFinding(
            constraint.tasks(), constraint.demands(), constraint.capacity(), setup));
  }

  @Override
  public Optional<Cumulative> sample(Sampler sampler) {
    return Optional.of(TaskSamples.optional(sampler, false));
  }
}
