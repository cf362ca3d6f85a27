package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Element;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/** An element of a list of constants. A run costs what was removed since the last. */
final class ConstantElement implements Propagator, Explainer {
  private final Element constraint;
  private final IntVar index;
  private final IntVar result;
  private final int first;
  // The distinct items in ascending order, the indices of each, and one that was last seen to
  // remain.
  private final int[] values;
  private final int[][] indices;
  private final int[] witness;
  private final int[] valueOf;
  // Bits for the positions, and for the distinct items, that have not been seen to be gone.
  private final TrailedLongs livePositions;
  private final TrailedLongs liveValues;
  private final Changes changedResult;
  private final TrailedInt confined;

  ConstantElement(Element constraint, Setup setup) {
    this.constraint = constraint;
    index = constraint.index();
    result = constraint.result();
    first = constraint.firstIndex();
    int[] items = constraint.items().stream().mapToInt(item -> item.declared().min()).toArray();
    values = distinct(items);
    valueOf = new int[items.length];
    witness = new int[values.length];
    for (int i = 0; i < items.length; i++) {
      valueOf[i] = Arrays.binarySearch(values, items[i]);
      witness[valueOf[i]]++;
    }
    indices = Arrays.stream(witness).mapToObj(int[]::new).toArray(int[][]::new);
    for (int i = items.length - 1; i >= 0; i--) {
      indices[valueOf[i]][--witness[valueOf[i]]] = first + i;
    }
    livePositions = ones(items.length, setup);
    liveValues = ones(values.length, setup);
    changedResult = setup.watch(List.of(result), Event.DOMAIN);
    confined = setup.trailedInt(0);
  }

  private static int[] distinct(int[] items) {
    int[] sorted = items.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int item : sorted) {
      if (count == 0 || item != sorted[count - 1]) {
        sorted[count++] = item;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static TrailedLongs ones(int count, Setup setup) {
    TrailedLongs bits = setup.trailedLongs((count + 63) / 64, -1L);
    if (count % 64 != 0) {
      bits.set(count / 64, (1L << count) - 1);
    }
    return bits;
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
    if (!domains.isFixed(index) && changedResult.poll() >= 0 && !followResult(domains)) {
      return Outcome.FAILED;
    }
    if (domains.isFixed(index)) {
      domains.because().equal(index, domains.min(index));
      domains.fix(result, values[valueOf[domains.min(index) - first]]);
      return Outcome.SUBSUMED;
    }
    followIndex(domains);
    return index.equals(result) ? Outcome.DONE : Outcome.FIXPOINT;
  }

  private boolean followResult(Domains domains) {
    for (int word = 0; 64 * word < values.length; word++) {
      for (long live = liveValues.get(word); live != 0; live &= live - 1) {
        int v = 64 * word + Long.numberOfTrailingZeros(live);
        if (!domains.contains(result, values[v])) {
          markGone(v);
          for (int at : indices[v]) {
            domains.because().notEqual(result, values[v]);
            if (!domains.remove(index, at)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private void followIndex(Domains domains) {
    for (int word = 0; 64 * word < valueOf.length; word++) {
      long live = livePositions.get(word);
      long gone = live == 0 ? 0 : live & ~domains.bits(index, first + 64 * word);
      livePositions.set(word, live & ~gone);
      for (; gone != 0; gone &= gone - 1) {
        int v = valueOf[64 * word + Long.numberOfTrailingZeros(gone)];
        if ((liveValues.get(v >> 6) & 1L << v) != 0 && !isSupported(domains, v)) {
          markGone(v);
          domains.because(this, v);
          domains.remove(result, values[v]);
        }
      }
    }
  }

  private void markGone(int v) {
    liveValues.set(v >> 6, liveValues.get(v >> 6) & ~(1L << v));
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
