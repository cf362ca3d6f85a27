package org.gleis.kernel.basic;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Setup;

/** A weighted sum of distinct variables differs from a number. */
final class SumNotEqual extends Condition {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final IntVar[] variables;
  private final long[] weights;
  private final long forbidden;

  SumNotEqual(IntVar[] variables, long[] weights, long forbidden) {
    this.variables = variables;
    this.weights = weights;
    this.forbidden = forbidden;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    setup.subscribe(List.of(variables), Event.FIXED);
  }

  @Override
  public Outcome propagate(Domains domains) {
    int open = onlyOpenTerm(domains);
    if (open == SEVERAL) {
      return Outcome.FIXPOINT;
    }
    int target = open == NONE ? 0 : open;
    long rest = restWithout(domains, target);
    if (rest % weights[target] == 0) {
      stateValues(domains, guarded(domains.because()), target);
      domains.remove(variables[target], rest / weights[target]);
    }
    return Outcome.SUBSUMED;
  }

  @Override
  boolean isRefuted(Domains domains) {
    if (onlyOpenTerm(domains) != NONE || restWithout(domains, NONE) != 0) {
      return false;
    }
    stateValues(domains, domains.because(), NONE);
    return true;
  }

  private int onlyOpenTerm(Domains domains) {
    int open = NONE;
    for (int i = 0; i < variables.length && open != SEVERAL; i++) {
      if (!domains.isFixed(variables[i])) {
        open = open == NONE ? i : SEVERAL;
      }
    }
    return open;
  }

  private long restWithout(Domains domains, int skipped) {
    long rest = forbidden;
    for (int i = 0; i < variables.length; i++) {
      rest -= i == skipped ? 0 : weights[i] * domains.min(variables[i]);
    }
    return rest;
  }

  private void stateValues(Domains domains, Reason reason, int skipped) {
    for (int i = 0; i < variables.length; i++) {
      if (i != skipped) {
        reason.equal(variables[i], domains.min(variables[i]));
      }
    }
  }
}
