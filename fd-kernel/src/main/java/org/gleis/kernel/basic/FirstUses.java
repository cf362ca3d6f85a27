package org.gleis.kernel.basic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.ValuePrecedence;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/**
 * Bounds how much of a chain of values is in use at each position: forwards the most that can be,
 * and backwards the least that has to be (Gange and Stuckey, "Sequential Precede Chain for Value
 * Symmetry Elimination", 2018). A value's <em>rank</em> is its place in the chain, counted from 0.
 */
final class FirstUses implements Propagator, Explainer {
  private static final int FREE = -1;

  private final IntVar[] variables;
  private final int[] chain;
  // The chain's values in ascending order, and their ranks.
  private final int[] sorted;
  private final int[] ranks;
  private final boolean consecutive;
  // For each position, the highest rank that it can take.
  private final int[] highest;

  FirstUses(ValuePrecedence constraint) {
    variables = BasicPruner.array(constraint.variables());
    chain = constraint.chain().stream().mapToInt(value -> value).toArray();
    ranks =
        IntStream.range(0, chain.length)
            .boxed()
            .sorted(Comparator.comparingInt(rank -> chain[rank]))
            .mapToInt(rank -> rank)
            .toArray();
    sorted = Arrays.stream(ranks).map(rank -> chain[rank]).toArray();
    consecutive = IntStream.range(1, chain.length).allMatch(r -> chain[r] == chain[r - 1] + 1L);
    highest = new int[variables.length];
  }

  private static long cue(int position, int rank, boolean forced) {
    return (long) position << 32 | (long) rank << 1 | (forced ? 1 : 0);
  }

  @Override
  public Outcome propagate(Domains domains) {
    int usable = 0;
    // Whether each rank so far has its first use fixed.
    boolean settled = true;
    for (int i = 0; i < variables.length; i++) {
      if (chain.length < 2 || (settled && usable >= chain.length - 1)) {
        return Outcome.SUBSUMED;
      }
      highest[i] = usable;
      if (!removeAbove(domains, i, usable)) {
        return Outcome.FAILED;
      }
      if (usable < chain.length && domains.contains(variables[i], chain[usable])) {
        usable++;
        settled &= domains.isFixed(variables[i]);
      }
    }
    int needed = FREE;
    for (int i = variables.length - 1; i >= 0; i--) {
      needed = Math.max(needed, lowestRank(domains, variables[i], needed));
      if (needed >= highest[i]) {
        domains.because(this, cue(i, needed, true));
        if (!domains.fix(variables[i], chain[needed])) {
          return Outcome.FAILED;
        }
      }
      needed -= needed != FREE && domains.contains(variables[i], chain[needed]) ? 1 : 0;
    }
    return Outcome.DONE;
  }

  private boolean removeAbove(Domains domains, int i, int usable) {
    for (int rank = usable + 1; rank < chain.length; rank++) {
      domains.because(this, cue(i, rank - 1, false));
      if (consecutive) {
        return domains.removeRange(variables[i], chain[rank], chain[chain.length - 1]);
      } else if (!domains.remove(variables[i], chain[rank])) {
        return false;
      }
    }
    return true;
  }

  /** The lowest rank that remains for {@code x}, or any up to {@code enough}. */
  private int lowestRank(DomainView domains, IntVar x, int enough) {
    int min = domains.min(x);
    int max = domains.max(x);
    if (min < sorted[0] || max > sorted[sorted.length - 1]) {
      return FREE;
    } else if (consecutive) {
      return min - chain[0];
    }
    int lowest = chain.length;
    for (int value = min; value <= max && lowest > enough; value = domains.next(x, value)) {
      int found = Arrays.binarySearch(sorted, value);
      lowest = found < 0 ? FREE : Math.min(lowest, ranks[found]);
    }
    return lowest;
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    int position = (int) (cue >> 32);
    int rank = (int) cue >>> 1;
    stateUnusedBefore(explanation, position, rank);
    if ((cue & 1) == 1) {
      stateUsedBy(explanation, position, rank);
    }
  }

  // Where the value itself remains, the one before it in the chain cannot have been used yet.
  private void stateUnusedBefore(Explanation explanation, int position, int unused) {
    for (int j = position - 1, rank = unused; j >= rank; j--) {
      if (explanation.before().contains(variables[j], chain[rank])) {
        rank--;
      } else {
        explanation.notEqual(variables[j], chain[rank]);
      }
    }
  }

  // Where the value itself remains, the one after it in the chain is needed by then.
  private void stateUsedBy(Explanation explanation, int position, int needed) {
    DomainView before = explanation.before();
    int j = position;
    int rank = needed;
    while (lowestRank(before, variables[j], rank - 1) < rank) {
      if (before.contains(variables[++j], chain[rank])) {
        rank++;
      } else {
        explanation.notEqual(variables[j], chain[rank]);
      }
    }
    if (consecutive) {
      explanation.atLeast(variables[j], chain[rank]).atMost(variables[j], chain[chain.length - 1]);
    } else {
      explanation.domain(variables[j]);
    }
  }
}
