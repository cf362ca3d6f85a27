package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/** A variable takes one of some values. */
final class InSet extends Condition {
  private final IntVar x;
  private final ValueSet allowed;
  private final ValueSet forbidden;
  // The range that was last seen to hold a remaining value.
  private int witness;

  InSet(IntVar x, ValueSet values) {
    this.x = x;
    ValueSet span = ValueSet.range(x.declared().min(), x.declared().max());
    allowed = values.intersection(span);
    forbidden = values.complement().intersection(span);
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    if (refuting) {
      setup.subscribe(x, Event.DOMAIN);
    }
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int range = 0; range < forbidden.rangeCount(); range++) {
      guarded(domains.because());
      int min = forbidden.rangeMin(range);
      int max = forbidden.rangeMax(range);
      if (min == x.declared().min()) {
        domains.setMin(x, max + 1L);
      } else if (max == x.declared().max()) {
        domains.setMax(x, min - 1L);
      } else {
        domains.removeRange(x, min, max);
      }
    }
    return Outcome.SUBSUMED;
  }

  @Override
  boolean isRefuted(Domains domains) {
    for (int tried = 0; tried < allowed.rangeCount(); tried++) {
      if (domains.next(x, allowed.rangeMin(witness) - 1) <= allowed.rangeMax(witness)) {
        return false;
      }
      witness = (witness + 1) % allowed.rangeCount();
    }
    Reason reason = domains.because();
    for (int range = 0; range < allowed.rangeCount(); range++) {
      reason.notIn(x, allowed.rangeMin(range), allowed.rangeMax(range));
    }
    return true;
  }
}
