package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Element;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * An element of a list of variables. Once the index is fixed it is an equality. It looks at the
 * whole list only when the result has changed, or has lost the support of a bound.
 */
final class VariableElement implements Propagator, Explainer {
  private static final int MIN = 0;
  private static final int MAX = 1;

  private final Element constraint;
  private final IntVar index;
  private final IntVar result;
  private final int first;
  private final IntVar[] items;
  private final @Nullable Condition[] equalities;
  // The positions that the index was declared with, and the changes of their items.
  private final int[] positions;
  private final Changes changedItems;
  private final Changes changedResult;
  // The items that last reached the result's bounds.
  private int lowest;
  private int highest;

  VariableElement(Element constraint, Setup setup) {
    this.constraint = constraint;
    index = constraint.index();
    result = constraint.result();
    first = constraint.firstIndex();
    items = BasicPruner.array(constraint.items());
    equalities = new Condition[items.length];
    positions =
        IntStream.range(0, items.length)
            .filter(i -> index.declared().contains(first + i))
            .toArray();
    changedItems =
        setup.watch(Arrays.stream(positions).mapToObj(i -> items[i]).toList(), Event.DOMAIN);
    changedResult = setup.watch(List.of(result), Event.DOMAIN);
  }

  private Condition equality(int i) {
    Condition equality = equalities[i];
    if (equality == null) {
      equality = Conditions.compare(result, Relation.EQ, items[i], 0);
      equality.guardBy(index, first + i);
      equalities[i] = equality;
    }
    return equality;
  }

  @Override
  public Outcome propagate(Domains domains) {
    boolean all = changedResult.poll() >= 0;
    if (all && !ElementPruner.confineIndex(domains, constraint)) {
      return Outcome.FAILED;
    }
    for (int changed = changedItems.poll(); changed >= 0; changed = changedItems.poll()) {
      if (!all && !revise(domains, first + positions[changed])) {
        return Outcome.FAILED;
      }
    }
    for (int at = domains.min(index);
        all && at <= domains.max(index);
        at = domains.next(index, at)) {
      if (!revise(domains, at)) {
        return Outcome.FAILED;
      }
    }
    if (domains.isFixed(index)) {
      return equality(domains.min(index) - first).propagate(domains);
    }
    if (!domains.contains(index, first + lowest)
        || !domains.contains(index, first + highest)
        || domains.min(items[lowest]) > domains.min(result)
        || domains.max(items[highest]) < domains.max(result)) {
      boundResult(domains);
    }
    return Outcome.DONE;
  }

  /** Removes an index whose item cannot be the result, and says whether any is left. */
  private boolean revise(Domains domains, int at) {
    return !domains.contains(index, at)
        || !equality(at - first).isRefuted(domains)
        || domains.remove(index, at);
  }

  private void boundResult(Domains domains) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int at = domains.min(index); at <= domains.max(index); at = domains.next(index, at)) {
      IntVar item = items[at - first];
      if (domains.min(item) < min) {
        min = domains.min(item);
        lowest = at - first;
      }
      if (domains.max(item) > max) {
        max = domains.max(item);
        highest = at - first;
      }
    }
    domains.because(this, MIN);
    domains.setMin(result, min);
    domains.because(this, MAX);
    domains.setMax(result, max);
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long bound = explanation.value();
    for (int i : positions) {
      ValueSet declared = items[i].declared();
      if (cue == MIN ? declared.min() >= bound : declared.max() <= bound) {
        continue;
      }
      if (!before.contains(index, first + i)) {
        explanation.notEqual(index, first + i);
      } else if (cue == MIN) {
        explanation.atLeast(items[i], bound);
      } else {
        explanation.atMost(items[i], bound);
      }
    }
  }
}
