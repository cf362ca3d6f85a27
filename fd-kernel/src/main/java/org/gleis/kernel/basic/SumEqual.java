package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** A weighted sum of distinct variables equals a number, as two inequalities. */
final class SumEqual extends Condition {
  private final SumAtMost atMost;
  private final SumAtMost atLeast;

  SumEqual(IntVar[] variables, long[] weights, long total, Setup setup) {
    atMost = SumAtMost.create(variables, weights, total, setup);
    atLeast =
        SumAtMost.create(variables, Arrays.stream(weights).map(w -> -w).toArray(), -total, setup);
  }

  @Override
  void guardBy(IntVar control, int value) {
    atMost.guardBy(control, value);
    atLeast.guardBy(control, value);
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    atMost.subscribe(setup, refuting);
    atLeast.subscribe(setup, refuting);
  }

  @Override
  public Outcome propagate(Domains domains) {
    Outcome first = atMost.propagate(domains);
    if (first == Outcome.FAILED) {
      return first;
    }
    Outcome second = atLeast.propagate(domains);
    if (second == Outcome.FAILED || (first == Outcome.SUBSUMED && second == Outcome.SUBSUMED)) {
      return second;
    }
    return atLeast.pruned ? Outcome.DONE : Outcome.FIXPOINT;
  }

  @Override
  boolean isRefuted(Domains domains) {
    return atMost.isRefuted(domains) || atLeast.isRefuted(domains);
  }
}
