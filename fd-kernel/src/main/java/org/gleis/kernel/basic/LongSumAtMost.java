package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedInt;
import org.gleis.api.spi.TrailedLongs;

/**
 * {@link SumAtMost} for many terms. It keeps the least sum up to date, and looks at the terms only
 * when one of them may be wider than the slack.
 */
final class LongSumAtMost extends SumAtMost {
  private static final int LEAST_SUM = 0;
  private static final int WIDEST = 1;

  // The terms are sorted by this declared width, the widest first.
  private final long[] widths;
  private final Changes rising;
  private final Changes falling;
  private final int[] risingTerms;
  private final int[] fallingTerms;
  // For each term, how far it has risen above its declared least; now, and when no reason was due.
  private final TrailedLongs risen;
  private final TrailedLongs risenAtRoot;
  private final TrailedLongs totals;
  private final TrailedInt firstOpen;

  private LongSumAtMost(IntVar[] variables, long[] weights, long limit, Setup setup) {
    super(variables, weights, limit);
    int count = variables.length;
    widths = new long[count];
    Arrays.setAll(widths, i -> width(variables[i], weights[i]));
    risingTerms = IntStream.range(0, count).filter(i -> weights[i] > 0).toArray();
    fallingTerms = IntStream.range(0, count).filter(i -> weights[i] < 0).toArray();
    rising =
        setup.watch(Arrays.stream(risingTerms).mapToObj(i -> variables[i]).toList(), Event.MIN);
    falling =
        setup.watch(Arrays.stream(fallingTerms).mapToObj(i -> variables[i]).toList(), Event.MAX);
    risen = setup.trailedLongs(count, 0);
    risenAtRoot = setup.trailedLongs(count, 0);
    totals = setup.trailedLongs(2, 0);
    totals.set(LEAST_SUM, IntStream.range(0, count).mapToLong(this::declaredLeast).sum());
    totals.set(WIDEST, widths[0]);
    firstOpen = setup.trailedInt(0);
  }

  static LongSumAtMost of(IntVar[] variables, long[] weights, long limit, Setup setup) {
    int[] order =
        IntStream.range(0, variables.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -width(variables[i], weights[i])))
            .mapToInt(i -> i)
            .toArray();
    return new LongSumAtMost(
        Arrays.stream(order).mapToObj(i -> variables[i]).toArray(IntVar[]::new),
        Arrays.stream(order).mapToLong(i -> weights[i]).toArray(),
        limit,
        setup);
  }

  private static long width(IntVar x, long weight) {
    return Math.abs(weight) * ((long) x.declared().max() - x.declared().min());
  }

  @Override
  void subscribe(Setup setup, boolean refuting) {
    // It watches its terms from the start.
  }

  @Override
  long slack(Domains domains) {
    long sum = totals.get(LEAST_SUM) + rise(domains, rising, risingTerms);
    sum += rise(domains, falling, fallingTerms);
    totals.set(LEAST_SUM, sum);
    return limit - sum;
  }

  private long rise(Domains domains, Changes changes, int[] terms) {
    long rise = 0;
    for (int at = changes.poll(); at >= 0; at = changes.poll()) {
      int i = terms[at];
      long now = least(domains, i) - declaredLeast(i);
      rise += now - risen.get(i);
      risen.set(i, now);
      if (!domains.explains()) {
        risenAtRoot.set(i, now);
      }
    }
    return rise;
  }

  @Override
  public Outcome propagate(Domains domains) {
    long slack = slack(domains);
    pruned = false;
    if (slack < 0) {
      return fail(domains);
    } else if (totals.get(WIDEST) <= slack) {
      return Outcome.FIXPOINT;
    }
    int i = firstOpen.get();
    while (i < variables.length && domains.isFixed(variables[i])) {
      i++;
    }
    firstOpen.set(i);
    long widest = 0;
    for (; i < variables.length && widths[i] > slack; i++) {
      widest = Math.max(widest, prune(domains, i, slack));
    }
    totals.set(WIDEST, i < variables.length ? Math.max(widest, widths[i]) : widest);
    return Outcome.FIXPOINT;
  }

  @Override
  long settledRise(int i) {
    return risenAtRoot.get(i);
  }
}
