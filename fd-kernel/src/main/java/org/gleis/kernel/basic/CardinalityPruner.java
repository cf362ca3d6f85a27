package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** {@code basic.cardinality}: counts, for each value by itself, who has it and who could. */
public final class CardinalityPruner extends BasicPruner<Cardinality> {
  public CardinalityPruner() {
    super("cardinality", Cardinality.class, Priority.HIGH);
  }

  @Override
  public Propagator create(Cardinality constraint, Setup setup) {
    if (constraint.counts().stream().anyMatch(count -> Math.max(0, count.min()) > count.max())) {
      return new Truth(false);
    }
    boolean hasMinimum = constraint.counts().stream().anyMatch(count -> count.min() > 0);
    setup.subscribe(constraint.variables(), hasMinimum ? Event.DOMAIN : Event.FIXED);
    return new Counting(constraint);
  }

  @Override
  public Optional<Cardinality> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(
        new Cardinality(
            sampler.variables(sampler.between(0, 5), at - 1, at + 2),
            Samples.listOf(
                sampler,
                0,
                3,
                () ->
                    new Cardinality.Count(
                        at + sampler.between(-2, 2),
                        sampler.between(-1, 2),
                        3 - sampler.between(0, 3)))));
  }

  private static final class Counting implements Propagator, Explainer {
    private static final int FULL = 0;
    private static final int OVERFULL = 1;
    private static final int SHORT = 2;

    private final IntVar[] variables;
    private final Cardinality.Count[] counts;
    private final int[] values;
    private final int[] taken;

    Counting(Cardinality constraint) {
      variables = array(constraint.variables());
      counts = constraint.counts().toArray(new Cardinality.Count[0]);
      values = constraint.counts().stream().mapToInt(Cardinality.Count::value).toArray();
      taken = new int[counts.length];
    }

    @Override
    public Outcome propagate(Domains domains) {
      Arrays.fill(taken, 0);
      int open = 0;
      for (IntVar x : variables) {
        if (!domains.isFixed(x)) {
          open++;
          continue;
        }
        int c = Arrays.binarySearch(values, domains.min(x));
        if (c >= 0 && ++taken[c] > counts[c].max()) {
          domains.because(this, 3L * c + OVERFULL);
          return Outcome.FAILED;
        }
      }
      for (int c = 0; c < counts.length; c++) {
        if (taken[c] == counts[c].max()) {
          closeValue(domains, c);
        } else if (taken[c] < counts[c].min() && !fillValue(domains, c)) {
          return Outcome.FAILED;
        }
      }
      return open == 0 ? Outcome.SUBSUMED : Outcome.DONE;
    }

    private void closeValue(Domains domains, int c) {
      for (IntVar x : variables) {
        if (!domains.isFixed(x)) {
          domains.because(this, 3L * c + FULL);
          domains.remove(x, values[c]);
        }
      }
    }

    private boolean fillValue(Domains domains, int c) {
      int able = 0;
      for (int i = 0; i < variables.length && able <= counts[c].min(); i++) {
        able += domains.contains(variables[i], values[c]) ? 1 : 0;
      }
      if (able < counts[c].min()) {
        domains.because(this, 3L * c + SHORT);
        return false;
      }
      for (int i = 0; i < variables.length && able == counts[c].min(); i++) {
        if (domains.contains(variables[i], values[c])) {
          domains.because(this, 3L * c + SHORT);
          domains.fix(variables[i], values[c]);
        }
      }
      return true;
    }

    @Override
    public void explain(long cue, Explanation explanation) {
      Cardinality.Count count = counts[(int) (cue / 3)];
      DomainView before = explanation.before();
      long takers = count.max() + (cue % 3 == OVERFULL ? 1L : 0L);
      for (IntVar x : variables) {
        if (cue % 3 == SHORT) {
          if (!before.contains(x, count.value())) {
            explanation.notEqual(x, count.value());
          }
        } else if (takers > 0 && before.isFixed(x) && before.min(x) == count.value()) {
          explanation.equal(x, count.value());
          takers--;
        }
      }
    }
  }
}
