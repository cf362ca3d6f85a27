package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Optional;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.BinPacking;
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

/**
 * {@code basic.bin-packing-sums}: each bound of a load is the weight of some of the items that may
 * go into the bin. This is the knapsack rule of Shaw (2004), made exact by a bit set of sums.
 */
public final class BinPackingSumsPruner extends BasicPruner<BinPacking> {
  // A bin with more room than this is left alone: its sums would cost too much, and have few gaps.
  private static final int MOST_ROOM = 4095;

  public BinPackingSumsPruner() {
    super("bin-packing-sums", BinPacking.class, Priority.LOW);
  }

  @Override
  public Propagator create(BinPacking constraint, Setup setup) {
    setup.subscribe(constraint.bins(), Event.DOMAIN);
    setup.subscribe(constraint.loads(), Event.BOUNDS);
    return new SubsetSums(constraint);
  }

  @Override
  public Optional<BinPacking> sample(Sampler sampler) {
    return Optional.of(BinPackingPruner.packing(sampler));
  }

  private static final class SubsetSums implements Propagator, Explainer {
    private final IntVar[] items;
    private final int[] weights;
    private final IntVar[] loads;
    private final int first;
    private final long[] sums = new long[MOST_ROOM / Long.SIZE + 1];

    SubsetSums(BinPacking constraint) {
      items = array(constraint.bins());
      weights = constraint.weights().stream().mapToInt(weight -> weight).toArray();
      loads = array(constraint.loads());
      first = constraint.firstBin();
    }

    @Override
    public Outcome propagate(Domains domains) {
      for (int bin = 0; bin < loads.length; bin++) {
        long packed = packed(domains, bin);
        long room = domains.max(loads[bin]) - packed;
        if (room >= 0 && room <= MOST_ROOM && !narrow(domains, bin, packed, (int) room)) {
          return Outcome.FAILED;
        }
      }
      return Outcome.DONE;
    }

    private boolean isIn(DomainView domains, int item, int bin) {
      return domains.min(items[item]) == first + bin && domains.isFixed(items[item]);
    }

    private long packed(DomainView domains, int bin) {
      long weight = 0;
      for (int i = 0; i < items.length; i++) {
        weight += isIn(domains, i, bin) ? weights[i] : 0;
      }
      return weight;
    }

    private boolean narrow(Domains domains, int bin, long packed, int room) {
      int lowest = (int) Math.max(0, domains.min(loads[bin]) - packed);
      Arrays.fill(sums, 0, (room >> 6) + 1, 0);
      sums[0] = 1;
      for (int i = 0; i < items.length && !(isSum(lowest) && isSum(room)); i++) {
        if (weights[i] <= room
            && !domains.isFixed(items[i])
            && domains.contains(items[i], first + bin)) {
          add(weights[i], room >> 6);
        }
      }
      int highest = room;
      while (!isSum(highest)) {
        highest--;
      }
      domains.because(this, 2L * bin);
      if (!domains.setMax(loads[bin], packed + highest)) {
        return false;
      }
      while (!isSum(lowest)) {
        lowest++;
      }
      domains.because(this, 2L * bin + 1);
      return domains.setMin(loads[bin], packed + lowest);
    }

    private boolean isSum(int sum) {
      return (sums[sum >> 6] & 1L << sum) != 0;
    }

    private void add(int weight, int lastWord) {
      int words = weight >> 6;
      for (int word = lastWord; word >= words; word--) {
        long carry = word > words ? sums[word - words - 1] >>> 1 >>> ~weight : 0;
        sums[word] |= sums[word - words] << weight | carry;
      }
    }

    // An item that is too heavy for the gap among the sums need not be known to be elsewhere.
    @Override
    public void explain(long cue, Explanation explanation) {
      DomainView before = explanation.before();
      int bin = (int) (cue >> 1);
      long gapEnd = (cue & 1) == 0 ? before.max(loads[bin]) : explanation.value() - 1;
      if ((cue & 1) == 0) {
        explanation.atMost(loads[bin], gapEnd);
      } else {
        explanation.atLeast(loads[bin], before.min(loads[bin]));
      }
      long room = gapEnd - packed(before, bin);
      for (int i = 0; i < items.length; i++) {
        if (isIn(before, i, bin)) {
          explanation.equal(items[i], first + bin);
        } else if (weights[i] <= room && !before.contains(items[i], first + bin)) {
          explanation.notEqual(items[i], first + bin);
        }
      }
    }
  }
}
