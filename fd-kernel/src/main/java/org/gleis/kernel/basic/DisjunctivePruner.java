package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Disjunctive;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.disjunctive}: keeps the tasks apart pair by pair. */
public final class DisjunctivePruner extends BasicPruner<Disjunctive> {
  public DisjunctivePruner() {
    super("disjunctive", Disjunctive.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Disjunctive constraint, Setup setup) {
    return new PairwiseDisjoint(constraint.tasks(), constraint.strict(), setup);
  }

  @Override
  public Optional<Disjunctive> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Disjunctive(
            Samples.listOf(sampler, 0, 3, () -> Samples.task(sampler, at, 5)), sampler.flip()));
  }
}
