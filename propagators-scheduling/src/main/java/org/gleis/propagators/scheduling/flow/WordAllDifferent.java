package org.gleis.propagators.scheduling.flow;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * Régin's algorithm for values that fit one word. Each variable is merged with its matched value,
 * so that its domain is that node's list of edges. The matching is kept between runs, and needs no
 * trail: backtracking only adds edges.
 */
final class WordAllDifferent implements Propagator {
  private final IntVar[] variables;
  private final int base;
  private final OpenVariables open;
  private final WordHallReason hallReason;
  private final WordGraph graph = new WordGraph();
  private final long[] domain;
  private final int[] match;
  private final int[] owner = new int[Long.SIZE];
  private final int[] unmatched;
  private long matched;
  private long explored;

  WordAllDifferent(List<IntVar> scope, Setup setup) {
    variables = scope.toArray(new IntVar[0]);
    base = Scopes.lowest(scope);
    open = new OpenVariables(variables.length, setup);
    hallReason = new WordHallReason(variables, base, Long::bitCount);
    domain = new long[variables.length];
    match = new int[variables.length];
    unmatched = new int[variables.length];
  }

  @Override
  public Outcome propagate(Domains domains) {
    int count = eliminate(domains);
    if (count <= 1) {
      return count < 0 ? Outcome.FAILED : Outcome.SUBSUMED;
    }
    open.forgetSizes(count);
    for (int i = 0; i < count; i++) {
      open.noteSize(Long.bitCount(domain[open.positions[i]]), count);
    }
    if (open.largestHallSet(count) == 0) {
      return Outcome.FIXPOINT;
    }
    if (!repairMatching(count)) {
      domains.because(hallReason, explored);
      return Outcome.FAILED;
    }
    prune(domains, count);
    return Outcome.FIXPOINT;
  }

  /** Takes fixed values from the others. Gives the number of open variables, or -1 on failure. */
  private int eliminate(Domains domains) {
    int[] positions = open.positions;
    int before = open.count.get();
    int count = before;
    for (int i = 0; i < count; i++) {
      domain[positions[i]] = domains.bits(variables[positions[i]], base);
    }
    long taken = 0;
    for (long handled = -1; handled != taken; ) {
      handled = taken;
      for (int i = count - 1; i >= 0; i--) {
        int x = positions[i];
        if ((domain[x] & taken) != 0 && !removeTaken(domains, x, domain[x] & taken)) {
          return -1;
        }
        if ((domain[x] & (domain[x] - 1)) == 0) {
          taken |= domain[x];
          owner[Long.numberOfTrailingZeros(domain[x])] = x;
          open.retire(i, --count);
        }
      }
    }
    if (count != before) {
      open.count.set(count);
    }
    return count;
  }

  private boolean removeTaken(Domains domains, int x, long values) {
    domain[x] &= ~values;
    if (!domains.explains()) {
      return domains.removeBits(variables[x], base, values);
    }
    for (long left = values; left != 0; left &= left - 1) {
      int value = Long.numberOfTrailingZeros(left);
      domains.because().equal(variables[owner[value]], (long) base + value);
      if (!domains.remove(variables[x], (long) base + value)) {
        return false;
      }
    }
    return true;
  }

  private boolean repairMatching(int count) {
    matched = 0;
    int missing = 0;
    for (int i = 0; i < count; i++) {
      int x = open.positions[i];
      if ((domain[x] & ~matched & (1L << match[x])) != 0) {
        matched |= 1L << match[x];
        owner[match[x]] = x;
      } else {
        unmatched[missing++] = x;
      }
    }
    for (int i = 0; i < missing; i++) {
      explored = 0;
      if (!augment(unmatched[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean augment(int x) {
    long free = domain[x] & ~matched;
    if (free != 0) {
      // Searches tend to take the smallest values, so the largest stays valid longest.
      matched |= Long.highestOneBit(free);
      return assign(x, Long.SIZE - 1 - Long.numberOfLeadingZeros(free));
    }
    long fresh = domain[x] & ~explored;
    explored |= fresh;
    for (; fresh != 0; fresh &= fresh - 1) {
      int value = Long.numberOfTrailingZeros(fresh);
      if (augment(owner[value])) {
        return assign(x, value);
      }
    }
    return false;
  }

  private boolean assign(int x, int value) {
    match[x] = value;
    owner[value] = x;
    return true;
  }

  private void prune(Domains domains, int count) {
    for (int i = 0; i < count; i++) {
      int x = open.positions[i];
      graph.successors[match[x]] = domain[x];
    }
    graph.split(matched, ~matched);
    for (int i = 0; i < count; i++) {
      int x = open.positions[i];
      long doomed = domain[x] & ~graph.component(match[x]);
      while (doomed != 0) {
        long hallSet = doomed;
        if (domains.explains()) {
          hallSet = graph.descendants(Long.numberOfTrailingZeros(doomed));
          domains.because(hallReason, hallSet);
        }
        domains.removeBits(variables[x], base, hallSet);
        doomed &= ~hallSet;
      }
    }
  }
}
