package org.gleis.kernel.basic;

import org.gleis.api.constraint.Clause;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;

/** Some literal is true. It remembers two that were not false, so that most runs are short. */
final class AnyLiteral extends LiteralCondition implements Explainer {
  // Any other cue is the literal that was made true.
  private static final int FAILED = -1;
  private static final int REFUTED = -2;

  private int first;
  private int second;

  AnyLiteral(Clause clause) {
    super(clause);
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    subscribeTo(setup, false);
  }

  /** A literal other than {@code skipped} that is not false, from {@code start} round; or -1. */
  private int candidate(Domains domains, int start, int skipped) {
    int at = start;
    for (int left = variables.length; left > 0; left--) {
      if (at != skipped && !isFalse(domains, at)) {
        return at;
      }
      at = at + 1 == variables.length ? 0 : at + 1;
    }
    return -1;
  }

  @Override
  public Outcome propagate(Domains domains) {
    int one = candidate(domains, first, -1);
    if (one < 0) {
      domains.because(this, FAILED);
      return Outcome.FAILED;
    }
    first = one;
    if (isTrue(domains, one)) {
      return Outcome.SUBSUMED;
    }
    int another = candidate(domains, second, one);
    if (another < 0) {
      domains.because(this, one);
      domains.fix(variables[one], truth(one));
      return Outcome.SUBSUMED;
    }
    second = another;
    return isTrue(domains, another) ? Outcome.SUBSUMED : Outcome.FIXPOINT;
  }

  @Override
  boolean isRefuted(Domains domains) {
    int one = candidate(domains, first, -1);
    if (one < 0) {
      domains.because(this, REFUTED);
      return true;
    }
    first = one;
    return false;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    for (int i = 0; i < variables.length; i++) {
      if (i != cue) {
        explanation.equal(variables[i], 1 - truth(i));
      }
    }
    if (cue != REFUTED) {
      guarded(explanation);
    }
  }
}
