package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Quotient;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/** {@code basic.quotient}: domain consistency, in time linear in the number of runs of values. */
public final class QuotientPruner extends BasicPruner<Quotient> {
  public QuotientPruner() {
    super("quotient", Quotient.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Quotient constraint, Setup setup) {
    setup.subscribe(constraint.scope(), Event.DOMAIN);
    return new Division(
        constraint.dividend(),
        constraint.divisor(),
        constraint.quotient(),
        setup.trailedLongs(1, 0));
  }

  @Override
  public Consistency consistency(Quotient constraint) {
    return constraint.dividend().equals(constraint.quotient())
        ? Consistency.NONE
        : Consistency.DOMAIN;
  }

  @Override
  public Optional<Quotient> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    int divisor = sampler.between(1, 4);
    return Optional.of(
        new Quotient(
            sampler.variable(at - 6, at + 7),
            divisor,
            sampler.variable(at / divisor - 6, at / divisor + 6)));
  }

  private record Division(IntVar x, int divisor, IntVar q, TrailedLongs lastSize)
      implements Propagator {
    // Over more than these it pays to skip whole runs of the dividend.
    private static final int FEW_QUOTIENTS = 8;

    @Override
    public Outcome propagate(Domains domains) {
      boolean wasFixed = domains.isFixed(q);
      if (!wasFixed && !narrowQuotient(domains)) {
        return Outcome.FAILED;
      }
      long size = domains.size(q);
      if (size != lastSize.get(0) && !narrowDividend(domains)) {
        return Outcome.FAILED;
      }
      lastSize.set(0, size);
      return size == 1 ? Outcome.SUBSUMED : x.equals(q) ? Outcome.DONE : Outcome.FIXPOINT;
    }

    private long firstOf(long quotient) {
      return quotient * divisor;
    }

    private long lastOf(long quotient) {
      return (quotient + 1) * divisor - 1;
    }

    private boolean narrowQuotient(Domains domains) {
      int least = Math.floorDiv(domains.min(x), divisor);
      int most = Math.floorDiv(domains.max(x), divisor);
      domains.because().atLeast(x, firstOf(least));
      boolean consistent = domains.setMin(q, least);
      domains.because().atMost(x, lastOf(most));
      consistent &= domains.setMax(q, most);
      int supported = least;
      while (consistent && lastOf(supported) < domains.max(x)) {
        int value = domains.next(x, (int) lastOf(supported));
        supported++;
        if (value > lastOf(supported)) {
          long from = supported;
          supported = Math.floorDiv(value, divisor);
          domains.because().notIn(x, firstOf(from), lastOf(supported - 1L));
          consistent = domains.removeRange(q, from, supported - 1L);
        } else if ((long) most - supported > FEW_QUOTIENTS) {
          supported = Math.floorDiv(domains.runEnd(x, value), divisor);
        }
      }
      return consistent;
    }

    private boolean narrowDividend(Domains domains) {
      domains.because().atLeast(q, domains.min(q));
      boolean consistent = domains.setMin(x, firstOf(domains.min(q)));
      domains.because().atMost(q, domains.max(q));
      consistent &= domains.setMax(x, lastOf(domains.max(q)));
      int end = domains.runEnd(q, domains.min(q));
      while (consistent && end < domains.max(q)) {
        int resumes = domains.next(q, end);
        domains.because().notIn(q, end + 1L, resumes - 1L);
        consistent = domains.removeRange(x, firstOf(end + 1L), lastOf(resumes - 1L));
        end = domains.contains(q, resumes) ? domains.runEnd(q, resumes) : resumes;
      }
      return consistent;
    }
  }
}
