package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Clause;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.clause}: unit propagation. */
public final class ClausePruner extends BasicPruner<Clause> {
  public ClausePruner() {
    super("clause", Clause.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Clause constraint, Setup setup) {
    return Conditions.of(constraint, true, setup).posted(setup);
  }

  @Override
  public Consistency consistency(Clause constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Clause> sample(Sampler sampler) {
    return Optional.of(Samples.clause(sampler));
  }
}
