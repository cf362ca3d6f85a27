package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Linear;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** A weighted sum of distinct variables is at most a limit. {@link Linear} rules out overflow. */
class SumAtMost extends Condition implements Explainer {
  private static final int LONGEST_SHORT_SUM = 8;

  // Any other cue is the index of the pruned term.
  private static final int FAILED = -1;
  private static final int REFUTED = -2;

  final IntVar[] variables;
  final long[] weights;
  final long limit;
  // Whether the last run removed anything.
  boolean pruned;
  private final long[] declaredLeast;
  private final long[] rises;

  SumAtMost(IntVar[] variables, long[] weights, long limit) {
    this.variables = variables;
    this.weights = weights;
    this.limit = limit;
    declaredLeast = new long[variables.length];
    rises = new long[variables.length];
    for (int i = 0; i < variables.length; i++) {
      ValueSet values = variables[i].declared();
      declaredLeast[i] = weights[i] * (weights[i] > 0 ? values.min() : values.max());
    }
  }

  /** The form that suits the sum's length. */
  static SumAtMost create(IntVar[] variables, long[] weights, long limit, Setup setup) {
    return variables.length > LONGEST_SHORT_SUM
        ? LongSumAtMost.of(variables, weights, limit, setup)
        : new SumAtMost(variables, weights, limit);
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
    pruned = false;
    if (slack < 0) {
      return fail(domains);
    }
    for (int i = 0; i < variables.length && widest > slack; i++) {
      prune(domains, i, slack);
    }
    return allWidths <= slack ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  final Outcome fail(Domains domains) {
    domains.because(this, FAILED);
    return Outcome.FAILED;
  }

  /** Cuts a term down to the slack, and gives a width that it does not exceed. */
  final long prune(Domains domains, int i, long slack) {
    long min = domains.min(variables[i]);
    long max = domains.max(variables[i]);
    long width = Math.abs(weights[i]) * (max - min);
    if (width <= slack) {
      return width;
    }
    pruned = true;
    long step = slack / weights[i];
    domains.because(this, i);
    if (weights[i] > 0) {
      domains.setMax(variables[i], min + step);
    } else {
      domains.setMin(variables[i], max + step);
    }
    return step * weights[i];
  }

  final long least(DomainView domains, int i) {
    return weights[i] * (weights[i] > 0 ? domains.min(variables[i]) : domains.max(variables[i]));
  }

  final long declaredLeast(int i) {
    return declaredLeast[i];
  }

  /** How far the least sum is below the limit. */
  long slack(Domains domains) {
    long slack = limit;
    for (int i = 0; i < variables.length; i++) {
      slack -= least(domains, i);
    }
    return slack;
  }

  /** The part of a term's rise that no nogood would mention, so that weakening it gains nothing. */
  long settledRise(int i) {
    return 0;
  }

  @Override
  final boolean isRefuted(Domains domains) {
    boolean refuted = slack(domains) < 0;
    if (refuted) {
      domains.because(this, REFUTED);
    }
    return refuted;
  }

  // The terms pass the limit by more than they need to. The excess buys first fewer facts, from the
  // last term back, and then weaker ones.
  @Override
  public final void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long excess = -limit - 1;
    for (int i = 0; i < variables.length; i++) {
      long least =
          i == cue
              ? weights[i] * (explanation.value() + Long.signum(weights[i]))
              : least(before, i);
      rises[i] = i == cue ? 0 : least - declaredLeast[i];
      excess += least;
    }
    for (int i = variables.length - 1; i >= 0 && excess > 0; i--) {
      long open = rises[i] == 0 ? 0 : rises[i] - settledRise(i);
      if (open > 0 && open <= excess) {
        rises[i] -= open;
        excess -= open;
      }
    }
    for (int i = 0; i < variables.length; i++) {
      if (rises[i] > 0) {
        long weight = Math.abs(weights[i]);
        long given = excess >= weight && rises[i] > settledRise(i) ? excess - excess % weight : 0;
        excess -= given;
        state(explanation, i, declaredLeast[i] + rises[i] - given);
      }
    }
    if (cue != REFUTED) {
      guarded(explanation);
    }
  }

  private void state(Explanation explanation, int i, long least) {
    if (weights[i] > 0) {
      explanation.atLeast(variables[i], weights[i] == 1 ? least : least / weights[i]);
    } else {
      explanation.atMost(variables[i], weights[i] == -1 ? -least : least / weights[i]);
    }
  }
}
