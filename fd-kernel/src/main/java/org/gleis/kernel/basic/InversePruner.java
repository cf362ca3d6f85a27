package org.gleis.kernel.basic;

import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Inverse;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.inverse}: mirrors each removed and each fixed value in the other permutation. */
public final class InversePruner extends BasicPruner<Inverse> {
  public InversePruner() {
    super("inverse", Inverse.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Inverse c, Setup setup) {
    Mirror forward =
        new Mirror(
            c.forward(),
            c.firstForward(),
            c.backward(),
            c.firstBackward(),
            setup.watch(c.forward(), Event.DOMAIN));
    Mirror backward =
        new Mirror(
            c.backward(),
            c.firstBackward(),
            c.forward(),
            c.firstForward(),
            setup.watch(c.backward(), Event.DOMAIN));
    return domains ->
        forward.reflect(domains) && backward.reflect(domains) ? Outcome.DONE : Outcome.FAILED;
  }

  @Override
  public Optional<Inverse> sample(Sampler sampler) {
    int size = sampler.between(0, 3);
    int first = sampler.between(0, 1);
    return Optional.of(
        new Inverse(
            sampler.variables(size, 0, 3), sampler.variables(size, first, first + 2), first, 0));
  }

  private record Mirror(
      List<IntVar> from, int firstFrom, List<IntVar> to, int firstTo, Changes changes) {
    boolean reflect(Domains domains) {
      for (int i = changes.poll(); i >= 0; i = changes.poll()) {
        if (!reflect(domains, from.get(i), firstFrom + i)) {
          return false;
        }
      }
      return true;
    }

    private boolean reflect(Domains domains, IntVar x, int index) {
      domains.because();
      boolean consistent = domains.setMin(x, firstTo);
      domains.because();
      consistent &= domains.setMax(x, firstTo - 1L + to.size());
      if (consistent && domains.isFixed(x)) {
        domains.because().equal(x, domains.min(x));
        consistent = domains.fix(to.get(domains.min(x) - firstTo), index);
      }
      for (int j = 0; j < to.size() && consistent; j++) {
        if (!domains.contains(x, firstTo + j)) {
          domains.because().notEqual(x, firstTo + j);
          consistent = domains.remove(to.get(j), index);
        }
      }
      return consistent;
    }
  }
}
