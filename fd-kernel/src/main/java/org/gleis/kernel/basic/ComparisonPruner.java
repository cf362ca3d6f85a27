package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.constraint.Comparison;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.comparison}: domain consistency for a comparison of two variables. */
public final class ComparisonPruner extends BasicPruner<Comparison> {
  public ComparisonPruner() {
    super("comparison", Comparison.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Comparison constraint, Setup setup) {
    return Conditions.of(constraint, true, setup).posted(setup);
  }

  @Override
  public Consistency consistency(Comparison constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Comparison> sample(Sampler sampler) {
    return Optional.of(Samples.comparison(sampler));
  }
}
