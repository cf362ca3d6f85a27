package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Channel;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/** {@code basic.channel}: keeps a variable and its Booleans in step, at a constant cost a value. */
public final class ChannelPruner extends BasicPruner<Channel> {
  public ChannelPruner() {
    super("channel", Channel.class, Priority.HIGHEST);
  }

  @Override
  public Propagator create(Channel constraint, Setup setup) {
    return new Link(constraint, setup);
  }

  @Override
  public Consistency consistency(Channel constraint) {
    return unlessAliased(constraint, Consistency.DOMAIN);
  }

  @Override
  public Optional<Channel> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Channel(
            sampler.variable(at - 1, at + 4),
            Samples.booleans(sampler, 5),
            at + sampler.between(-2, 2)));
  }

  private static final class Link implements Propagator {
    private final IntVar x;
    private final IntVar[] booleans;
    private final int first;
    private final Changes fixedBooleans;
    // The positions whose Boolean has not been seen to be 0.
    private final TrailedLongs open;

    Link(Channel constraint, Setup setup) {
      x = constraint.variable();
      booleans = array(constraint.booleans());
      first = constraint.firstValue();
      setup.subscribe(x, Event.DOMAIN);
      fixedBooleans = setup.watch(constraint.booleans(), Event.FIXED);
      open = setup.trailedLongs((booleans.length + 63) / 64, -1L);
    }

    @Override
    public Outcome propagate(Domains domains) {
      int changed = fixedBooleans.poll();
      do {
        for (; changed >= 0; changed = fixedBooleans.poll()) {
          if (domains.isFixed(booleans[changed]) && !followBoolean(domains, changed)) {
            return Outcome.FAILED;
          }
        }
        boolean settled = domains.isFixed(x);
        if (!followVariable(domains)) {
          return Outcome.FAILED;
        }
        if (settled) {
          return Outcome.SUBSUMED;
        }
        changed = fixedBooleans.poll();
      } while (changed >= 0);
      return Outcome.FIXPOINT;
    }

    private boolean followBoolean(Domains domains, int i) {
      int value = domains.min(booleans[i]);
      if (value == 0 && !domains.contains(x, first + i)) {
        return true;
      }
      domains.because().equal(booleans[i], value);
      return value == 1 ? domains.fix(x, first + i) : domains.remove(x, first + i);
    }

    private boolean followVariable(Domains domains) {
      long chosen = (long) domains.min(x) - first;
      if (domains.isFixed(x) && chosen >= 0 && chosen < booleans.length) {
        domains.because().equal(x, domains.min(x));
        if (!domains.fix(booleans[(int) chosen], 1)) {
          return false;
        }
      }
      for (int base = 0; base < booleans.length; base += 64) {
        long gone = open.get(base >> 6) & ~domains.bits(x, first + base);
        open.set(base >> 6, open.get(base >> 6) & ~gone);
        for (; gone != 0; gone &= gone - 1) {
          int i = base + Long.numberOfTrailingZeros(gone);
          if (i < booleans.length && !clear(domains, i)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean clear(Domains domains, int i) {
      domains.because().notEqual(x, first + i);
      return domains.setMax(booleans[i], 0);
    }
  }
}
