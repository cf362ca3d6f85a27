package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/**
 * Keeps the load of each bin between the weight that is in it and the weight that may still go
 * there, and rules an item out or in where a bound on the load demands it. Both weights are kept up
 * to date, so a run costs only the bins that a change touches.
 */
final class Loads implements Propagator, Explainer {
  // A cue is a bin, an item and one of these rules.
  private static final int RAISES = 0;
  private static final int LOWERS = 1;
  private static final int EXCLUDES = 2;
  private static final int INCLUDES = 3;

  // The heaviest first, so that a reason names few items.
  private final IntVar[] items;
  private final int[] weights;
  private final long total;
  private final int[] values;
  private final IntVar[] loads;
  private final ValueWords words;
  private final int[] binAtPlace;
  // For each item, the bins that it has been counted neither in nor out of.
  private final TrailedLongs open;
  private final TrailedLongs inside;
  private final TrailedLongs outside;
  private final Changes itemChanges;
  private final Changes loadChanges;
  private final BitSet touched = new BitSet();

  /** An item goes into the bin with its value, or into none if there is no such bin. */
  Loads(
      List<IntVar> itemList,
      List<Integer> weightList,
      List<Integer> valueList,
      List<IntVar> loadList,
      Setup setup) {
    List<Integer> order =
        IntStream.range(0, itemList.size())
            .boxed()
            .filter(i -> weightList.get(i) > 0)
            .sorted(Comparator.comparingInt(i -> -weightList.get(i)))
            .toList();
    items = order.stream().map(itemList::get).toArray(IntVar[]::new);
    weights = order.stream().mapToInt(weightList::get).toArray();
    total = Arrays.stream(weights).asLongStream().sum();
    values = valueList.stream().mapToInt(value -> value).toArray();
    loads = BasicPruner.array(loadList);
    words = new ValueWords(Arrays.stream(values));
    binAtPlace = new int[Long.SIZE * words.count()];
    for (int bin = 0; bin < values.length; bin++) {
      binAtPlace[words.place(values[bin])] = bin;
    }
    open = setup.trailedLongs(Math.multiplyExact(items.length, words.count()), -1L);
    inside = setup.trailedLongs(values.length, 0);
    outside = setup.trailedLongs(values.length, 0);
    itemChanges = setup.watch(List.of(items), Event.DOMAIN);
    loadChanges = setup.watch(loadList, Event.BOUNDS);
  }

  @Override
  public Outcome propagate(Domains domains) {
    touched.clear();
    for (int item = itemChanges.poll(); item >= 0; item = itemChanges.poll()) {
      count(domains, item);
    }
    for (int bin = loadChanges.poll(); bin >= 0; bin = loadChanges.poll()) {
      touched.set(bin);
    }
    for (int bin = touched.nextSetBit(0); bin >= 0; bin = touched.nextSetBit(bin + 1)) {
      if (!revise(domains, bin)) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private void count(Domains domains, int item) {
    boolean fixed = domains.isFixed(items[item]);
    for (int word = 0; word < words.count(); word++) {
      long was = open.get(item * words.count() + word) & words.masks[word];
      long remaining = was == 0 ? 0 : words.remaining(domains, items[item], word);
      long decided = fixed ? was : was & ~remaining;
      open.set(item * words.count() + word, was & ~decided);
      for (; decided != 0; decided &= decided - 1) {
        int bin = binAtPlace[Long.SIZE * word + Long.numberOfTrailingZeros(decided)];
        TrailedLongs side = (remaining & Long.lowestOneBit(decided)) != 0 ? inside : outside;
        side.set(bin, side.get(bin) + weights[item]);
        touched.set(bin);
      }
    }
  }

  private static long cue(int bin, int item, int rule) {
    return (long) bin << 32 | (long) item << 2 | rule;
  }

  private boolean revise(Domains domains, int bin) {
    long least = inside.get(bin);
    long most = total - outside.get(bin);
    domains.because(this, cue(bin, 0, RAISES));
    boolean consistent = domains.setMin(loads[bin], least);
    domains.because(this, cue(bin, 0, LOWERS));
    consistent = consistent && domains.setMax(loads[bin], most);
    long room = domains.max(loads[bin]) - least;
    long spare = most - domains.min(loads[bin]);
    long heaviestFree = least == most ? Long.MAX_VALUE : Math.min(room, spare);
    int place = words.place(values[bin]);
    for (int i = 0; consistent && i < items.length && weights[i] > heaviestFree; i++) {
      if ((open.get(i * words.count() + (place >> 6)) & 1L << place) != 0) {
        domains.because(this, cue(bin, i, weights[i] > room ? EXCLUDES : INCLUDES));
        consistent =
            weights[i] > room
                ? domains.remove(items[i], values[bin])
                : domains.fix(items[i], values[bin]);
      }
    }
    return consistent;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    int bin = (int) (cue >> 32);
    int item = (int) cue >>> 2;
    DomainView before = explanation.before();
    switch ((int) cue & 3) {
      case RAISES -> stateInside(explanation, bin, -1, explanation.value());
      case LOWERS -> stateOutside(explanation, bin, -1, total - explanation.value());
      case EXCLUDES -> {
        long packed =
            stateInside(explanation, bin, item, before.max(loads[bin]) + 1L - weights[item]);
        explanation.atMost(loads[bin], packed + weights[item] - 1);
      }
      default -> {
        long others = total - weights[item];
        long lost = stateOutside(explanation, bin, item, others - before.min(loads[bin]) + 1);
        explanation.atLeast(loads[bin], others - lost + 1);
      }
    }
  }

  /** States that other items of at least some weight are in the bin, and gives their weight. */
  private long stateInside(Explanation explanation, int bin, int skipped, long needed) {
    DomainView before = explanation.before();
    long weight = 0;
    for (int i = 0; i < items.length && weight < needed; i++) {
      if (i != skipped && before.min(items[i]) == values[bin] && before.isFixed(items[i])) {
        explanation.equal(items[i], values[bin]);
        weight += weights[i];
      }
    }
    return weight;
  }

  /** The same for items that are not in the bin. Those that never could be cost no fact. */
  private long stateOutside(Explanation explanation, int bin, int skipped, long needed) {
    long weight = 0;
    for (int i = 0; i < items.length; i++) {
      weight += i == skipped || items[i].declared().contains(values[bin]) ? 0 : weights[i];
    }
    for (int i = 0; i < items.length && weight < needed; i++) {
      if (i != skipped
          && !explanation.before().contains(items[i], values[bin])
          && items[i].declared().contains(values[bin])) {
        explanation.notEqual(items[i], values[bin]);
        weight += weights[i];
      }
    }
    return weight;
  }
}
