package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Absolute;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.absolute}: bounds for a magnitude, and the hole around 0 for its argument. */
public final class AbsolutePruner extends BasicPruner<Absolute> {
  public AbsolutePruner() {
    super("absolute", Absolute.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Absolute constraint, Setup setup) {
    IntVar x = constraint.variable();
    IntVar result = constraint.result();
    setup.subscribe(x, Event.DOMAIN);
    setup.subscribe(result, Event.BOUNDS);
    return domains -> {
      long nearest = Math.min(domains.next(x, -1), -(long) domains.previous(x, 1));
      domains.because().notIn(x, 1 - nearest, nearest - 1);
      domains.setMin(result, nearest);
      long furthest = Math.max(-domains.min(x), domains.max(x));
      domains.because().atLeast(x, -furthest).atMost(x, furthest);
      domains.setMax(result, furthest);
      long least = domains.min(result);
      long most = domains.max(result);
      domains.because().atMost(result, most);
      domains.setMax(x, most);
      domains.because().atMost(result, most);
      domains.setMin(x, -most);
      domains.because().atLeast(result, least);
      domains.removeRange(x, 1 - least, least - 1);
      return Outcome.DONE;
    };
  }

  @Override
  public Consistency consistency(Absolute constraint) {
    return unlessAliased(constraint, Consistency.BOUNDS);
  }

  @Override
  public Optional<Absolute> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Absolute(
            sampler.variable(at - 4, at + 4),
            sampler.variable(Math.abs(at) - 2, Math.abs(at) + 5)));
  }
}
