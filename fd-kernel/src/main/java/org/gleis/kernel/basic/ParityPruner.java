package org.gleis.kernel.basic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Parity;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.parity}: fixes the last open Boolean. The default reason is the shortest. */
public final class ParityPruner extends BasicPruner<Parity> {
  public ParityPruner() {
    super("parity", Parity.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Parity constraint, Setup setup) {
    Set<IntVar> unpaired = new LinkedHashSet<>();
    for (IntVar variable : constraint.booleans()) {
      if (!unpaired.add(variable)) {
        unpaired.remove(variable);
      }
    }
    IntVar[] booleans = unpaired.toArray(new IntVar[0]);
    setup.subscribe(List.of(booleans), Event.FIXED);
    return domains -> {
      int missing = constraint.odd() ? 1 : 0;
      IntVar open = null;
      for (IntVar variable : booleans) {
        if (domains.isFixed(variable)) {
          missing ^= domains.min(variable);
        } else if (open == null) {
          open = variable;
        } else {
          return Outcome.FIXPOINT;
        }
      }
      return (open == null ? missing == 0 : domains.fix(open, missing))
          ? Outcome.SUBSUMED
          : Outcome.FAILED;
    };
  }

  @Override
  public Consistency consistency(Parity constraint) {
    return Consistency.DOMAIN;
  }

  @Override
  public Optional<Parity> sample(Sampler sampler) {
    return Optional.of(new Parity(Samples.booleans(sampler, 5), sampler.flip()));
  }
}
