package org.gleis.kernel.basic;

import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Extremum;
import org.gleis.api.spi.Consistency;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.extremum}: bounds consistency for a minimum or maximum. */
public final class ExtremumPruner extends BasicPruner<Extremum> {
  public ExtremumPruner() {
    super("extremum", Extremum.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Extremum constraint, Setup setup) {
    setup.subscribe(constraint.scope(), Event.BOUNDS);
    return new Largest(constraint);
  }

  @Override
  public Consistency consistency(Extremum constraint) {
    return unlessAliased(constraint, Consistency.BOUNDS);
  }

  @Override
  public Optional<Extremum> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Extremum(
            Samples.oneOf(sampler, Extremum.Kind.values()),
            sampler.variables(sampler.between(1, 3), at - 2, at + 2),
            sampler.variable(at - 3, at + 3)));
  }

  /** Written for a maximum. A minimum is the maximum of the negated variables. */
  private static final class Largest implements Propagator, Explainer {
    private static final int RESULT_RISES = 0;
    private static final int RESULT_FALLS = 1;
    private static final int ITEM_FALLS = 2;
    private static final int ITEM_RISES = 3;

    private final IntVar[] items;
    private final IntVar result;
    private final long sign;

    Largest(Extremum constraint) {
      items = array(constraint.variables());
      result = constraint.result();
      sign = constraint.kind() == Extremum.Kind.MAX ? 1 : -1;
    }

    @Override
    public Outcome propagate(Domains domains) {
      int highestLow = 0;
      long highest = Long.MIN_VALUE;
      int reaching = 0;
      int lastReaching = 0;
      for (int i = 0; i < items.length; i++) {
        if (!lower(domains, items[i], high(domains, result), ITEM_FALLS)) {
          return Outcome.FAILED;
        }
        highestLow = low(domains, items[i]) > low(domains, items[highestLow]) ? i : highestLow;
        highest = Math.max(highest, high(domains, items[i]));
        if (high(domains, items[i]) >= low(domains, result)) {
          reaching++;
          lastReaching = i;
        }
      }
      boolean consistent =
          lower(domains, result, highest, RESULT_FALLS)
              && raise(domains, result, low(domains, items[highestLow]), RESULT_RISES, highestLow)
              && (reaching != 1
                  || raise(
                      domains,
                      items[lastReaching],
                      low(domains, result),
                      ITEM_RISES,
                      lastReaching));
      return consistent ? Outcome.DONE : Outcome.FAILED;
    }

    private long low(DomainView domains, IntVar x) {
      return sign > 0 ? domains.min(x) : -domains.max(x);
    }

    private long high(DomainView domains, IntVar x) {
      return sign > 0 ? domains.max(x) : -domains.min(x);
    }

    private boolean raise(Domains domains, IntVar x, long bound, int rule, int item) {
      domains.because(this, 4L * item + rule);
      return sign > 0 ? domains.setMin(x, bound) : domains.setMax(x, -bound);
    }

    private boolean lower(Domains domains, IntVar x, long bound, int rule) {
      domains.because(this, rule);
      return sign > 0 ? domains.setMax(x, bound) : domains.setMin(x, -bound);
    }

    @Override
    public void explain(long cue, Explanation explanation) {
      int item = (int) (cue / 4);
      long bound = sign * explanation.value();
      switch ((int) (cue % 4)) {
        case RESULT_RISES -> stateLow(explanation, items[item], bound);
        case ITEM_FALLS -> stateHigh(explanation, result, bound);
        case RESULT_FALLS -> stateOthersHigh(explanation, -1, bound);
        default -> {
          long reached = bound;
          for (int i = 0; i < items.length; i++) {
            reached =
                i == item ? reached : Math.max(reached, high(explanation.before(), items[i]) + 1);
          }
          stateLow(explanation, result, reached);
          stateOthersHigh(explanation, item, reached - 1);
        }
      }
    }

    private void stateOthersHigh(Reason reason, int skipped, long bound) {
      for (int i = 0; i < items.length; i++) {
        if (i != skipped) {
          stateHigh(reason, items[i], bound);
        }
      }
    }

    private void stateLow(Reason reason, IntVar x, long bound) {
      if (sign > 0) {
        reason.atLeast(x, bound);
      } else {
        reason.atMost(x, -bound);
      }
    }

    private void stateHigh(Reason reason, IntVar x, long bound) {
      if (sign > 0) {
        reason.atMost(x, bound);
      } else {
        reason.atLeast(x, -bound);
      }
    }
  }
}
