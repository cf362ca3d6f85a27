package org.gleis.api.constraint;

import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Each item goes into one of the bins, and a bin's load is the weight of its items. A bin's
 * capacity is the largest value of its load.
 *
 * @param bins for each item, the index of its bin
 * @param weights the weight of each item, never negative
 * @param loads the load of each bin
 * @param firstBin the index of the first bin
 */
@Stability(Stability.Level.STABLE)
public record BinPacking(List<IntVar> bins, List<Integer> weights, List<IntVar> loads, int firstBin)
    implements Constraint {
  /** Copies the lists, and refuses missing or negative weights and indices out of range. */
  public BinPacking {
    bins = List.copyOf(bins);
    weights = List.copyOf(weights);
    loads = List.copyOf(loads);
    Arguments.requireSameSize(bins.size(), "items", weights.size(), "weights");
    Arguments.requireIndices(firstBin, loads.size());
    for (int weight : weights) {
      if (weight < 0) {
        throw new IllegalArgumentException("the weight " + weight + " is negative");
      }
    }
  }

  /** The form whose bins count from 0. */
  public BinPacking(List<IntVar> bins, List<Integer> weights, List<IntVar> loads) {
    this(bins, weights, loads, 0);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(bins, loads);
  }

  @Override
  public boolean holds(Assignment values) {
    long[] packed = new long[loads.size()];
    for (int item = 0; item < bins.size(); item++) {
      long bin = (long) values.value(bins.get(item)) - firstBin;
      if (bin < 0 || bin >= packed.length) {
        return false;
      }
      packed[(int) bin] += weights.get(item);
    }
    return IntStream.range(0, packed.length)
        .allMatch(bin -> packed[bin] == values.value(loads.get(bin)));
  }
}
