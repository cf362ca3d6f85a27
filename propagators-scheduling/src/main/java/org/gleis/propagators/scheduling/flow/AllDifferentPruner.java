package org.gleis.propagators.scheduling.flow;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Domain consistency by matching (Régin, "A Filtering Algorithm for Constraints of Difference in
 * CSPs", 1994).
 */
public final class AllDifferentPruner implements PropagatorProvider<AllDifferent> {
  @Override
  public String id() {
    return "flow.alldifferent";
  }

  @Override
  public Class<AllDifferent> constraintType() {
    return AllDifferent.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public Consistency consistency(AllDifferent constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Propagator create(AllDifferent constraint, Setup setup) {
    List<IntVar> variables = constraint.variables();
    if (Scopes.repeats(variables)) {
      return Scopes.IMPOSSIBLE;
    }
    setup.subscribe(variables, Event.DOMAIN);
    return Scopes.span(variables) <= Long.SIZE
        ? new WordAllDifferent(variables, setup)
        : new WideAllDifferent(variables, setup);
  }

  @Override
  public Optional<AllDifferent> sample(Sampler sampler) {
    return Optional.of(FlowSamples.allDifferent(sampler));
  }
}
