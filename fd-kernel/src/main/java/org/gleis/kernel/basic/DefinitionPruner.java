package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.Constraint;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.definition}: judges a reified constraint that {@code basic.reified} does not know,
 * once its scope is fixed. It runs last, since the constraint's own pruners give shorter reasons.
 */
public final class DefinitionPruner extends BasicPruner<Reified> {
  public DefinitionPruner() {
    super("definition", Reified.class, Priority.LOWEST);
  }

  @Override
  public boolean accepts(Reified constraint) {
    return !Conditions.TYPES.contains(constraint.constraint().getClass());
  }

  @Override
  public Propagator create(Reified constraint, Setup setup) {
    return ReifiedPruner.implications(constraint, setup);
  }

  @Override
  public Optional<Reified> sample(Sampler sampler) {
    Constraint inner = new AllDifferent(sampler.variables(sampler.between(0, 3), 0, 2));
    return Optional.of(
        new Reified(sampler.variable(0, 1), inner, Samples.oneOf(sampler, Reified.Mode.values())));
  }
}
