package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.constraint.Linear;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** A weighted sum of distinct variables is at most a limit. {@link Linear} rules out overflow. */
final class SumAtMost extends Condition implements Explainer {
  // Any other cue is the index of the pruned term.
  private static final int FAILED = -1;
  private static final int REFUTED = -2;

  private final IntVar[] variables;
  private final long[] weights;
  private final long limit;
  private boolean pruned;

  SumAtMost(IntVar[] variables, long[] weights, long limit) {
    this.variables = variables;
    this.weights = weights;
    this.limit = limit;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    for (int i = 0; i < variables.length; i++) {
      setup.subscribe(variables[i], weights[i] > 0 ? Event.MIN : Event.MAX);
    }
  }

  @Override
  public Outcome propagate(Domains domains) {
    long slack = limit;
    long widest = 0;
    long allWidths = 0;
    for (int i = 0; i < variables.length; i++) {
      long atMin = weights[i] * domains.min(variables[i]);
      long atMax = weights[i] * domains.max(variables[i]);
      long width = Math.abs(atMax - atMin);
      slack -= Math.min(atMin, atMax);
      widest = Math.max(widest, width);
      allWidths += width;
    }
    pruned = widest > slack;
    if (slack < 0) {
      domains.because(this, FAILED);
      return Outcome.FAILED;
    }
    if (pruned) {
      prune(domains, slack);
    }
    return allWidths <= slack ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  /** Whether the last run removed anything. */
  boolean hasPruned() {
    return pruned;
  }

  private void prune(Domains domains, long slack) {
    for (int i = 0; i < variables.length; i++) {
      long min = domains.min(variables[i]);
      long max = domains.max(variables[i]);
      if (Math.abs(weights[i]) * (max - min) > slack) {
        domains.because(this, i);
        if (weights[i] > 0) {
          domains.setMax(variables[i], min + slack / weights[i]);
        } else {
          domains.setMin(variables[i], max + slack / weights[i]);
        }
      }
    }
  }

  private long least(DomainView domains, int i) {
    return weights[i] * (weights[i] > 0 ? domains.min(variables[i]) : domains.max(variables[i]));
  }

  @Override
  boolean isRefuted(Domains domains) {
    long sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += least(domains, i);
    }
    if (sum > limit) {
      domains.because(this, REFUTED);
    }
    return sum > limit;
  }

  // The terms pass the limit by more than they need to; the excess buys weaker and fewer facts.
  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long excess = -limit - 1;
    for (int i = 0; i < variables.length; i++) {
      excess +=
          i == cue
              ? weights[i] * (explanation.value() + Long.signum(weights[i]))
              : least(before, i);
    }
    for (int i = 0; i < variables.length; i++) {
      if (i != cue) {
        excess -= state(explanation, i, excess);
      }
    }
    if (cue != REFUTED) {
      guarded(explanation);
    }
  }

  /** States the bound of a term, weakened by at most {@code excess}, and gives what that used. */
  private long state(Explanation explanation, int i, long excess) {
    IntVar x = variables[i];
    boolean positive = weights[i] > 0;
    long bound = positive ? explanation.before().min(x) : explanation.before().max(x);
    long gained = positive ? bound - x.declared().min() : x.declared().max() - bound;
    long steps = excess == 0 ? 0 : Math.min(gained, excess / Math.abs(weights[i]));
    if (steps < gained && positive) {
      explanation.atLeast(x, bound - steps);
    } else if (steps < gained) {
      explanation.atMost(x, bound + steps);
    }
    return steps * Math.abs(weights[i]);
  }
}
