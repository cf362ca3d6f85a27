package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.BinPacking;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Reason;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * {@code basic.bin-packing-bound}: fails if the lower bound L2 of Martello and Toth asks for more
 * bins than there are. As in Shaw (2004), all bins get the largest capacity, and what a bin lacks
 * of it counts as one item together with what the bin holds.
 */
public final class BinPackingBoundPruner extends BasicPruner<BinPacking> {
  public BinPackingBoundPruner() {
    super("bin-packing-bound", BinPacking.class, Priority.LOW);
  }

  @Override
  public Propagator create(BinPacking constraint, Setup setup) {
    setup.subscribe(constraint.bins(), Event.FIXED);
    setup.subscribe(constraint.loads(), Event.MAX);
    IntVar[] items = array(constraint.bins());
    IntVar[] loads = array(constraint.loads());
    int[] weights = constraint.weights().stream().mapToInt(weight -> weight).toArray();
    long[] sizes = new long[loads.length + items.length];
    return domains -> {
      long capacity = 0;
      for (IntVar load : loads) {
        capacity = Math.max(capacity, domains.max(load));
      }
      for (int bin = 0; bin < loads.length; bin++) {
        sizes[bin] = capacity - domains.max(loads[bin]);
      }
      int count = loads.length;
      for (int i = 0; i < items.length; i++) {
        long bin = (long) domains.min(items[i]) - constraint.firstBin();
        if (domains.isFixed(items[i]) && bin >= 0 && bin < loads.length) {
          sizes[(int) bin] += weights[i];
        } else {
          sizes[count++] = weights[i];
        }
      }
      Arrays.sort(sizes, 0, count);
      if (count == 0
          || (sizes[count - 1] <= capacity && !exceeds(sizes, count, capacity, loads.length))) {
        return Outcome.FIXPOINT;
      }
      Reason reason = domains.because();
      for (IntVar load : loads) {
        reason.atMost(load, domains.max(load));
      }
      for (IntVar item : items) {
        if (domains.isFixed(item)) {
          reason.equal(item, domains.min(item));
        }
      }
      return Outcome.FAILED;
    };
  }

  /**
   * For each small size in turn: lighter items are dropped, and a bin that it cannot join is full.
   */
  private static boolean exceeds(long[] ascending, int count, long capacity, int bins) {
    if (count > bins && 2 * ascending[count - bins - 1] > capacity) {
      return true;
    }
    long needed = 0;
    for (int i = 0; i < count; i++) {
      needed += ascending[i];
    }
    int large = count - 1;
    for (int small = 0; small < count && 2 * ascending[small] <= capacity; small++) {
      for (; ascending[large] + ascending[small] > capacity; large--) {
        needed += capacity - ascending[large];
      }
      if (needed > capacity * bins) {
        return true;
      }
      needed -= ascending[small];
    }
    return false;
  }

  @Override
  public Optional<BinPacking> sample(Sampler sampler) {
    return Optional.of(BinPackingPruner.packing(sampler));
  }
}
