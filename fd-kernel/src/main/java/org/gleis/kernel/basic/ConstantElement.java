package org.gleis.kernel.basic;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Element;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;

/** An element of a list of constants. */
final class ConstantElement implements Propagator, Explainer {
  private final Element constraint;
  private final IntVar index;
  private final IntVar result;
  private final int[] items;
  // The distinct items in ascending order, the indices of each, and one that was last seen to
  // remain.
  private final int[] values;
  private final int[][] indices;
  private final int[] witness;
  private final TrailedInt confined;

  ConstantElement(Element constraint, Setup setup) {
    this.constraint = constraint;
    index = constraint.index();
    result = constraint.result();
    items = constraint.items().stream().mapToInt(item -> item.declared().min()).toArray();
    Map<Integer, IntStream.Builder> byValue = new TreeMap<>();
    for (int i = 0; i < items.length; i++) {
      byValue
          .computeIfAbsent(items[i], value -> IntStream.builder())
          .add(constraint.firstIndex() + i);
    }
    values = byValue.keySet().stream().mapToInt(value -> value).toArray();
    indices = byValue.values().stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    witness = new int[values.length];
    confined = setup.trailedInt(0);
  }

  @Override
  public Outcome propagate(Domains domains) {
    if (confined.get() == 0) {
      confined.set(1);
      if (!ElementPruner.confineIndex(domains, constraint)
          || !Restriction.to(domains, result, values)) {
        return Outcome.FAILED;
      }
    }
    if (domains.isFixed(index)) {
      domains.because().equal(index, domains.min(index));
      domains.fix(result, items[domains.min(index) - constraint.firstIndex()]);
      return Outcome.SUBSUMED;
    }
    for (int at = domains.min(index); at <= domains.max(index); at = domains.next(index, at)) {
      int item = items[at - constraint.firstIndex()];
      if (!domains.contains(result, item)) {
        domains.because().notEqual(result, item);
        if (!domains.remove(index, at)) {
          return Outcome.FAILED;
        }
      }
    }
    for (int v = 0; v < values.length; v++) {
      if (domains.contains(result, values[v]) && !isSupported(domains, v)) {
        domains.because(this, v);
        domains.remove(result, values[v]);
      }
    }
    return index.equals(result) ? Outcome.DONE : Outcome.FIXPOINT;
  }

  private boolean isSupported(Domains domains, int v) {
    for (int left = indices[v].length; left > 0; left--) {
      if (domains.contains(index, indices[v][witness[v]])) {
        return true;
      }
      witness[v] = witness[v] + 1 == indices[v].length ? 0 : witness[v] + 1;
    }
    return false;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    for (int at : indices[(int) cue]) {
      explanation.notEqual(index, at);
    }
  }
}
