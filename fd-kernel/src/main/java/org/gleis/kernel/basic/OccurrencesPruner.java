package org.gleis.kernel.basic;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Occurrences;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.occurrences}: counts who has each value and who could, and adds up the counts. */
public final class OccurrencesPruner extends BasicPruner<Occurrences> {
  public OccurrencesPruner() {
    super("occurrences", Occurrences.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Occurrences constraint, Setup setup) {
    List<IntVar> variables = constraint.variables();
    List<IntVar> counts = constraint.counts();
    ValueSet uncounted =
        ValueSet.of(
                constraint.values().stream()
                    .mapToInt(value -> value)
                    .filter(ValueWords::isValue)
                    .toArray())
            .complement();
    long counted =
        variables.stream().filter(x -> x.declared().intersection(uncounted).isEmpty()).count();
    return new Together(
        new Loads(
            variables,
            Collections.nCopies(variables.size(), 1),
            constraint.values(),
            counts,
            setup),
        new LinearPruner().create(Linear.sum(counts, Relation.LE, variables.size()), setup),
        new LinearPruner().create(Linear.sum(counts, Relation.GE, counted), setup));
  }

  @Override
  public Optional<Occurrences> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    List<Integer> values =
        Samples.listOf(
                sampler,
                0,
                3,
                () ->
                    sampler.between(0, 7) == 7
                        ? Samples.oneOf(
                            sampler, new Integer[] {64, Integer.MIN_VALUE, Integer.MAX_VALUE})
                        : at + sampler.between(0, 2))
            .stream()
            .distinct()
            .toList();
    return Optional.of(
        new Occurrences(
            sampler.variables(sampler.between(0, 5), at, at + 2),
            values,
            sampler.variables(values.size(), -1, 3)));
  }
}
