package org.gleis.kernel.basic;

import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** A relation that holds for all values, or for none. */
final class Truth extends Condition {
  private final boolean holds;

  Truth(boolean holds) {
    this.holds = holds;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {}

  @Override
  public Outcome propagate(Domains domains) {
    guarded(domains.because());
    return holds ? Outcome.SUBSUMED : Outcome.FAILED;
  }

  @Override
  boolean isRefuted(Domains domains) {
    if (!holds) {
      domains.because();
    }
    return !holds;
  }
}
