package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Element;
import org.gleis.api.constraint.Relation;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/** An element of a list of variables. Once the index is fixed it is an equality. */
final class VariableElement implements Propagator, Explainer {
  private static final int MIN = 0;
  private static final int MAX = 1;

  private final Element constraint;
  private final IntVar index;
  private final IntVar result;
  private final int first;
  private final IntVar[] items;
  private final Condition[] equalities;

  VariableElement(Element constraint) {
    this.constraint = constraint;
    index = constraint.index();
    result = constraint.result();
    first = constraint.firstIndex();
    items = BasicPruner.array(constraint.items());
    equalities = new Condition[items.length];
    for (int i = 0; i < items.length; i++) {
      equalities[i] = Conditions.compare(result, Relation.EQ, items[i], 0);
      equalities[i].guardBy(index, first + i);
    }
  }

  @Override
  public Outcome propagate(Domains domains) {
    if (!ElementPruner.confineIndex(domains, constraint)) {
      return Outcome.FAILED;
    }
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int at = domains.min(index); at <= domains.max(index); at = domains.next(index, at)) {
      if (!equalities[at - first].isRefuted(domains)) {
        min = Math.min(min, domains.min(items[at - first]));
        max = Math.max(max, domains.max(items[at - first]));
      } else if (!domains.remove(index, at)) {
        return Outcome.FAILED;
      }
    }
    if (domains.isFixed(index)) {
      return equalities[domains.min(index) - first].propagate(domains);
    }
    domains.because(this, MIN);
    domains.setMin(result, min);
    domains.because(this, MAX);
    domains.setMax(result, max);
    return Outcome.DONE;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    long bound = explanation.value();
    for (int i = 0; i < items.length; i++) {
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
