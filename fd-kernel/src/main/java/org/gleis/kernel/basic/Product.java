package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/** {@code result = x * y} for two variables that are never negative, with two facts in a reason. */
final class Product implements Propagator, Explainer {
  // A cue is twice one of these, plus the factor that is pruned.
  private static final int RESULT_RISES = 0;
  private static final int RESULT_FALLS = 1;
  private static final int FACTOR_RISES = 2;
  private static final int FACTOR_FALLS = 3;

  // The factor with fewer values comes first, and a reason keeps its bound as it is.
  private final IntVar[] factors;
  private final IntVar result;

  Product(IntVar x, IntVar y, IntVar result) {
    factors =
        x.declared().size() <= y.declared().size() ? new IntVar[] {x, y} : new IntVar[] {y, x};
    this.result = result;
  }

  @Override
  public Outcome propagate(Domains domains) {
    domains.because(this, 2L * RESULT_RISES);
    boolean consistent =
        domains.setMin(result, (long) domains.min(factors[0]) * domains.min(factors[1]));
    domains.because(this, 2L * RESULT_FALLS);
    consistent =
        consistent
            && domains.setMax(result, (long) domains.max(factors[0]) * domains.max(factors[1]))
            && narrow(domains, 0)
            && narrow(domains, 1);
    return consistent ? Outcome.DONE : Outcome.FAILED;
  }

  private boolean narrow(Domains domains, int which) {
    IntVar factor = factors[which];
    long least = domains.min(factors[1 - which]);
    long most = domains.max(factors[1 - which]);
    if (most > 0 && most * domains.min(factor) < domains.min(result)) {
      domains.because(this, 2L * FACTOR_RISES + which);
      if (!domains.setMin(factor, divideUp(domains.min(result), most))) {
        return false;
      }
    }
    if (least * domains.max(factor) > domains.max(result)) {
      domains.because(this, 2L * FACTOR_FALLS + which);
      return domains.setMax(factor, domains.max(result) / least);
    }
    return true;
  }

  private static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long bound = explanation.value();
    IntVar other = factors[1 - (int) (cue & 1)];
    switch ((int) (cue / 2)) {
      case RESULT_RISES -> {
        if (bound > 0) {
          int least = before.min(factors[0]);
          explanation.atLeast(factors[0], least).atLeast(factors[1], divideUp(bound, least));
        }
      }
      case RESULT_FALLS -> {
        int most = before.max(factors[0]);
        if (most == 0 || before.max(factors[1]) == 0) {
          explanation.atMost(factors[most == 0 ? 0 : 1], 0);
        } else {
          explanation.atMost(factors[0], most).atMost(factors[1], bound / most);
        }
      }
      case FACTOR_RISES -> {
        explanation.atLeast(result, (bound - 1) * before.max(other) + 1);
        if (bound > 1) {
          explanation.atMost(other, before.max(other));
        }
      }
      default ->
          explanation
              .atLeast(other, before.min(other))
              .atMost(result, (bound + 1) * before.min(other) - 1);
    }
  }
}
