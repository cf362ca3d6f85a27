package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Reified;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * {@code basic.reified}: enforces what a fixed control asks for, and fixes the control once one of
 * its values is refuted. It is for comparisons, members, sums and clauses, and prunes for their
 * negations too.
 */
public final class ReifiedPruner extends BasicPruner<Reified> {
  public ReifiedPruner() {
    super("reified", Reified.class, Priority.HIGHEST);
  }

  @Override
  public boolean accepts(Reified constraint) {
    return Conditions.TYPES.contains(constraint.constraint().getClass());
  }

  @Override
  public Propagator create(Reified constraint, Setup setup) {
    return implications(constraint, setup);
  }

  static Propagator implications(Reified constraint, Setup setup) {
    IntVar control = constraint.control();
    Reified.Mode mode = constraint.mode();
    setup.subscribe(control, Event.FIXED);
    return new Implications(
        control,
        mode == Reified.Mode.IF_TRUE
            ? null
            : side(constraint, 0, mode == Reified.Mode.IF_FALSE, setup),
        mode == Reified.Mode.IF_FALSE ? null : side(constraint, 1, true, setup));
  }

  private static Condition side(Reified reified, int value, boolean wanted, Setup setup) {
    Condition condition = Conditions.of(reified.constraint(), wanted, setup);
    condition.guardBy(reified.control(), value);
    condition.subscribe(setup, true);
    return condition;
  }

  private record Implications(
      IntVar control, @Nullable Condition ifFalse, @Nullable Condition ifTrue)
      implements Propagator {
    @Override
    public Outcome propagate(Domains domains) {
      if (domains.isFixed(control)) {
        Condition demanded = domains.min(control) == 1 ? ifTrue : ifFalse;
        return demanded == null ? Outcome.SUBSUMED : demanded.propagate(domains);
      }
      // Where there are two sides they are each other's negation, so refuting one proves the other.
      if (ifTrue != null && ifTrue.isRefuted(domains)) {
        domains.fix(control, 0);
      } else if (ifFalse != null && ifFalse.isRefuted(domains)) {
        domains.fix(control, 1);
      } else {
        return Outcome.FIXPOINT;
      }
      return Outcome.SUBSUMED;
    }
  }

  @Override
  public Optional<Reified> sample(Sampler sampler) {
    Constraint inner =
        switch (sampler.between(0, 3)) {
          case 0 -> Samples.comparison(sampler);
          case 1 -> Samples.member(sampler);
          case 2 -> Samples.clause(sampler);
          default -> Samples.linear(sampler);
        };
    return Optional.of(
        new Reified(sampler.variable(0, 1), inner, Samples.oneOf(sampler, Reified.Mode.values())));
  }
}
