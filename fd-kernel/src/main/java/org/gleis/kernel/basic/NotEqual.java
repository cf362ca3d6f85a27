package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** {@code x != y + offset}. */
final class NotEqual extends Condition {
  private final IntVar x;
  private final IntVar y;
  private final long offset;

  NotEqual(IntVar x, IntVar y, long offset) {
    this.x = x;
    this.y = y;
    this.offset = offset;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    setup.subscribe(x, Event.FIXED);
    setup.subscribe(y, Event.FIXED);
  }

  @Override
  public Outcome propagate(Domains domains) {
    if (domains.isFixed(y)) {
      guarded(domains.because()).equal(y, domains.min(y));
      domains.remove(x, domains.min(y) + offset);
    } else if (domains.isFixed(x)) {
      guarded(domains.because()).equal(x, domains.min(x));
      domains.remove(y, domains.min(x) - offset);
    } else {
      return Outcome.FIXPOINT;
    }
    return Outcome.SUBSUMED;
  }

  @Override
  boolean isRefuted(Domains domains) {
    if (!domains.isFixed(x) || !domains.isFixed(y) || domains.min(x) != domains.min(y) + offset) {
      return false;
    }
    domains.because().equal(x, domains.min(x)).equal(y, domains.min(y));
    return true;
  }
}
