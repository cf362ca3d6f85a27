package org.gleis.propagators.scheduling.flow;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Régin's flow, in which each value that is not exempt has room for one variable. */
public final class AllDifferentExceptPruner implements PropagatorProvider<AllDifferentExcept> {
  // The values of a larger domain are left out of the flow, unless a small one has them too.
  private static final int MOST_VALUES = 4096;

  @Override
  public String id() {
    return "flow.alldifferent-except";
  }

  @Override
  public Class<AllDifferentExcept> constraintType() {
    return AllDifferentExcept.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public Consistency consistency(AllDifferentExcept constraint) {
    List<IntVar> variables = constraint.variables();
    return Scopes.repeats(variables)
            || variables.stream().anyMatch(x -> x.declared().size() > MOST_VALUES)
        ? Consistency.NONE
        : Consistency.DOMAIN;
  }

  @Override
  public Propagator create(AllDifferentExcept constraint, Setup setup) {
    List<Cardinality.Count> counts =
        constraint.variables().stream()
            .map(IntVar::declared)
            .filter(values -> values.size() <= MOST_VALUES)
            .reduce(ValueSet.of(), ValueSet::union)
            .intersection(constraint.exempt().complement())
            .stream()
            .mapToObj(value -> new Cardinality.Count(value, 0, 1))
            .toList();
    return new CardinalityPruner().create(new Cardinality(constraint.variables(), counts), setup);
  }

  @Override
  public Optional<AllDifferentExcept> sample(Sampler sampler) {
    return Optional.of(FlowSamples.allDifferentExcept(sampler));
  }
}
