package org.gleis.propagators.scheduling.flow;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Domain consistency by network flow (Régin, "Generalized Arc Consistency for Global Cardinality
 * Constraint", 1996).
 */
public final class CardinalityPruner implements PropagatorProvider<Cardinality> {
  @Override
  public String id() {
    return "flow.cardinality";
  }

  @Override
  public Class<Cardinality> constraintType() {
    return Cardinality.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public Consistency consistency(Cardinality constraint) {
    // The flow lets the positions of a repeated variable take different values.
    return Scopes.repeats(constraint.variables()) ? Consistency.NONE : Consistency.DOMAIN;
  }

  @Override
  public Propagator create(Cardinality constraint, Setup setup) {
    List<IntVar> variables = constraint.variables();
    if (constraint.counts().stream().anyMatch(count -> isHopeless(count, variables))) {
      return Scopes.IMPOSSIBLE;
    }
    setup.subscribe(variables, Event.DOMAIN);
    return Scopes.span(variables) <= WordCardinality.MOST_VALUES
        ? new WordCardinality(constraint)
        : new WideCardinality(constraint, setup);
  }

  private static boolean isHopeless(Count count, List<IntVar> variables) {
    long takers = variables.stream().filter(x -> x.declared().contains(count.value())).count();
    return Math.max(0, count.min()) > Math.min(takers, count.max());
  }

  @Override
  public Optional<Cardinality> sample(Sampler sampler) {
    return Optional.of(FlowSamples.cardinality(sampler));
  }
}
