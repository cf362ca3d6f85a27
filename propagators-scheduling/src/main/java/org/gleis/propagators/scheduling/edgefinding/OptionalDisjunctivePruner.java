package org.gleis.propagators.scheduling.edgefinding;

import java.util.List;
import java.util.Optional;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Overload checking and edge finding for the optional tasks among some that may not overlap. */
public final class OptionalDisjunctivePruner extends UnaryPruner {
  public OptionalDisjunctivePruner() {
    super("optional-disjunctive", Priority.LOW);
  }

  @Override
  public boolean accepts(Disjunctive constraint) {
    return constraint.tasks().stream().map(Task::length).anyMatch(OptionalEdgeFinding::mayBeZero);
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    List<Task> tasks = constraint.tasks();
    return new BothWays(tasks, true, setup, new OptionalEdgeFinding(tasks, List.of(), null, setup));
  }

  @Override
  public Optional<Disjunctive> sample(Sampler sampler) {
    return Optional.of(
        new Disjunctive(TaskSamples.optional(sampler, true).tasks(), sampler.flip()));
  }
}
