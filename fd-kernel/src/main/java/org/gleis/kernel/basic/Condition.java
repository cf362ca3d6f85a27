package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A relation that can be both enforced and refuted, so that one class serves a plain constraint and
 * its reified forms. As a propagator it enforces the relation.
 */
abstract class Condition implements Propagator {
  private @Nullable IntVar guard;
  private int guardValue;

  /** Says that the relation is enforced only while {@code control} is {@code value}. */
  void guardBy(IntVar control, int value) {
    guard = control;
    guardValue = value;
  }

  /** Adds the guard, which every reason for enforcing the relation has to name. */
  final Reason guarded(Reason reason) {
    return guard == null ? reason : reason.equal(guard, guardValue);
  }

  /** Subscribes to what enforcing the relation needs, and if asked to what refuting it needs. */
  abstract void subscribe(Setup setup, boolean refuting);

  /** Whether no remaining values satisfy the relation. If so, the next update has the reason. */
  abstract boolean isRefuted(Domains domains);

  final Propagator posted(Setup setup) {
    subscribe(setup, false);
    return this;
  }
}
