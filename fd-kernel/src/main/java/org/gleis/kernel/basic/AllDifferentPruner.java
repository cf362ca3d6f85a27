package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/** {@code basic.alldifferent}: removes the value of each fixed variable from the others. */
public final class AllDifferentPruner extends BasicPruner<AllDifferent> {
  public AllDifferentPruner() {
    super("alldifferent", AllDifferent.class, Priority.HIGH);
  }

  @Override
  public Propagator create(AllDifferent constraint, Setup setup) {
    List<IntVar> variables = constraint.variables();
    return new HashSet<>(variables).size() < variables.size()
        ? new Truth(false)
        : new Elimination(variables, setup);
  }

  @Override
  public Optional<AllDifferent> sample(Sampler sampler) {
    int at = Samples.origin(sampler);
    return Optional.of(new AllDifferent(sampler.variables(sampler.between(0, 5), at - 2, at + 2)));
  }

  private static final class Elimination implements Propagator, Explainer {
    private final IntVar[] variables;
    private final Changes fixed;
    // The positions whose value has not been eliminated come first in this order.
    private final int[] order;
    private final int[] rank;
    private final TrailedInt openCount;

    Elimination(List<IntVar> list, Setup setup) {
      variables = array(list);
      fixed = setup.watch(list, Event.FIXED);
      order = new int[variables.length];
      Arrays.setAll(order, i -> i);
      rank = order.clone();
      openCount = setup.trailedInt(variables.length);
    }

    @Override
    public Outcome propagate(Domains domains) {
      int open = openCount.get();
      for (int i = fixed.poll(); i >= 0; i = fixed.poll()) {
        if (rank[i] < open && domains.isFixed(variables[i])) {
          moveTo(i, --open);
          if (!eliminate(domains, i, open)) {
            return Outcome.FAILED;
          }
        }
      }
      openCount.set(open);
      return open <= 1 ? Outcome.SUBSUMED : Outcome.FIXPOINT;
    }

    private void moveTo(int position, int place) {
      int displaced = order[place];
      order[rank[position]] = displaced;
      rank[displaced] = rank[position];
      order[place] = position;
      rank[position] = place;
    }

    private boolean eliminate(Domains domains, int taker, int open) {
      int value = domains.min(variables[taker]);
      for (int place = 0; place < open; place++) {
        IntVar other = variables[order[place]];
        if (domains.contains(other, value)) {
          domains.because(this, taker);
          if (!domains.remove(other, value)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public void explain(long cue, Explanation explanation) {
      explanation.equal(variables[(int) cue], explanation.value());
    }
  }
}
