package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.AllDifferentExcept;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.alldifferent-except}: removes a fixed value that is not exempt from the others. */
public final class AllDifferentExceptPruner extends BasicPruner<AllDifferentExcept> {
  public AllDifferentExceptPruner() {
    super("alldifferent-except", AllDifferentExcept.class, Priority.HIGH);
  }

  @Override
  public Propagator create(AllDifferentExcept constraint, Setup setup) {
    IntVar[] variables = array(constraint.variables());
    Changes fixed = setup.watch(constraint.variables(), Event.FIXED);
    Explainer taken = (taker, reason) -> reason.equal(variables[(int) taker], reason.value());
    return domains -> {
      for (int i = fixed.poll(); i >= 0; i = fixed.poll()) {
        int value = domains.min(variables[i]);
        if (!domains.isFixed(variables[i]) || constraint.exempt().contains(value)) {
          continue;
        }
        for (int other = 0; other < variables.length; other++) {
          if (other != i && domains.contains(variables[other], value)) {
            domains.because(taken, i);
            if (!domains.remove(variables[other], value)) {
              return Outcome.FAILED;
            }
          }
        }
      }
      return Outcome.FIXPOINT;
    };
  }

  @Override
  public Optional<AllDifferentExcept> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new AllDifferentExcept(
            sampler.variables(sampler.between(0, 5), at - 1, at + 2),
            ValueSet.range(at, at + sampler.between(-1, 1))));
  }
}
