package org.gleis.kernel.basic;

import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** Any constraint or its negation, judged by {@code holds} once its scope is fixed. */
final class ByDefinition extends Condition {
  private final Constraint constraint;
  private final boolean wanted;
  private final List<IntVar> scope;

  ByDefinition(Constraint constraint, boolean wanted) {
    this.constraint = constraint;
    this.wanted = wanted;
    scope = List.copyOf(constraint.scope());
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    setup.subscribe(scope, Event.FIXED);
  }

  @Override
  public Outcome propagate(Domains domains) {
    return isRefuted(domains) ? Outcome.FAILED : Outcome.FIXPOINT;
  }

  // The default reason, the whole scope, is the best there is.
  @Override
  boolean isRefuted(Domains domains) {
    for (int i = scope.size() - 1; i >= 0; i--) {
      if (!domains.isFixed(scope.get(i))) {
        return false;
      }
    }
    return constraint.holds(domains::min) != wanted;
  }
}
