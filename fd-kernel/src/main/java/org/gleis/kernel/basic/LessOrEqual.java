package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** {@code x <= y + offset}. */
final class LessOrEqual extends Condition implements Explainer {
  private static final int MAX_OF_X = 0;
  private static final int MIN_OF_Y = 1;

  private final IntVar x;
  private final IntVar y;
  private final long offset;

  LessOrEqual(IntVar x, IntVar y, long offset) {
    this.x = x;
    this.y = y;
    this.offset = offset;
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    setup.subscribe(x, Event.MIN);
    setup.subscribe(y, Event.MAX);
  }

  @Override
  public Outcome propagate(Domains domains) {
    domains.because(this, MAX_OF_X);
    if (!domains.setMax(x, domains.max(y) + offset)) {
      return Outcome.FAILED;
    }
    domains.because(this, MIN_OF_Y);
    domains.setMin(y, domains.min(x) - offset);
    return domains.max(x) <= domains.min(y) + offset ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    if (cue == MAX_OF_X) {
      guarded(explanation).atMost(y, explanation.value() - offset);
    } else {
      guarded(explanation).atLeast(x, explanation.value() + offset);
    }
  }

  @Override
  boolean isRefuted(Domains domains) {
    long limit = domains.max(y) + offset;
    if (domains.min(x) <= limit) {
      return false;
    }
    domains.because().atLeast(x, limit + 1).atMost(y, domains.max(y));
    return true;
  }
}
