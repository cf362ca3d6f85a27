package org.gleis.propagators.scheduling.edgefinding;

import java.util.Optional;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;

/** What the providers for a unary resource, which runs one task at a time, share. */
abstract class UnaryPruner implements PropagatorProvider<Disjunctive> {
  private final String name;
  private final Priority priority;

  UnaryPruner(String name, Priority priority) {
    this.name = name;
    this.priority = priority;
  }

  @Override
  public final String id() {
    return "edge-finding." + name;
  }

  @Override
  public final Class<Disjunctive> constraintType() {
    return Disjunctive.class;
  }

  @Override
  public final Priority priority() {
    return priority;
  }

  @Override
  public boolean accepts(Disjunctive constraint) {
    return constraint.tasks().size() > 1;
  }

  @Override
  public Optional<Disjunctive> sample(Sampler sampler) {
    return Optional.of(TaskSamples.disjunctive(sampler));
  }
}
