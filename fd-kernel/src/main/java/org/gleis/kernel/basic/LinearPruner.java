package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.linear}: the bounds of each term from those of the others. */
public final class LinearPruner extends BasicPruner<Linear> {
  public LinearPruner() {
    super("linear", Linear.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Linear constraint, Setup setup) {
    return Conditions.of(constraint, true, setup).posted(setup);
  }

  @Override
  public Consistency consistency(Linear constraint) {
    if (constraint.relation() != Relation.EQ) {
      return Consistency.DOMAIN;
    }
    boolean unitWeights =
        constraint.terms().stream().allMatch(term -> Math.abs(term.coefficient()) == 1);
    return unitWeights ? Consistency.BOUNDS : Consistency.NONE;
  }

  @Override
  public Optional<Linear> sample(Sampler sampler) {
    return Optional.of(Samples.linear(sampler));
  }
}
