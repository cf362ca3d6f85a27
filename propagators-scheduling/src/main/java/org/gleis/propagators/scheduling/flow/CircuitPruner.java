package org.gleis.propagators.scheduling.flow;

import java.util.Optional;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Circuit;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Régin's matching on the successors of a circuit, which are a permutation. */
public final class CircuitPruner implements PropagatorProvider<Circuit> {
  @Override
  public String id() {
    return "flow.circuit";
  }

  @Override
  public Class<Circuit> constraintType() {
    return Circuit.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public Propagator create(Circuit constraint, Setup setup) {
    Propagator matching =
        new AllDifferentPruner().create(new AllDifferent(constraint.successors()), setup);
    // Successors that are sure to differ need not form one cycle.
    return domains -> {
      Outcome outcome = matching.propagate(domains);
      return outcome == Outcome.SUBSUMED ? Outcome.DONE : outcome;
    };
  }

  @Override
  public Optional<Circuit> sample(Sampler sampler) {
    return Optional.of(FlowSamples.circuit(sampler));
  }
}
