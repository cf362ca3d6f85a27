package org.gleis.propagators.scheduling.flow;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Cardinality;
import org.gleis.api.constraint.Cardinality.Count;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;

/**
 * Régin's algorithm for values that fit one word, with a bit to spare for the sink. The residual
 * graph has a node for each value, and an edge from v to w if a variable can move from v to w. The
 * flow is kept between runs and repaired.
 */
final class WordCardinality implements Propagator {
  static final int MOST_VALUES = Long.SIZE - 1;
  private static final int SINK = MOST_VALUES;
  private static final int NONE = -1;

  private final IntVar[] variables;
  private final int base;
  private final int span;
  private final long allValues;
  private final Outcome finished;
  private final int[] least;
  private final int[] most;
  private final WordHallReason hallReason;
  private final WordGraph graph = new WordGraph();
  private final long[] domain;
  private final int[] assigned;
  private final int[] load;
  private final int[] mover;

  // The values whose load is below its upper bound, above its lower bound, and below that.
  private long spare;
  private long surplus;
  private long lacking;
  private long explored;

  WordCardinality(Cardinality constraint) {
    List<IntVar> scope = constraint.variables();
    variables = scope.toArray(new IntVar[0]);
    base = Scopes.lowest(scope);
    span = (int) Scopes.span(scope);
    allValues = (1L << span) - 1;
    finished = Scopes.repeats(scope) ? Outcome.DONE : Outcome.FIXPOINT;
    least = new int[span];
    most = new int[span];
    Arrays.fill(most, variables.length + 1);
    for (Count count : constraint.counts()) {
      long value = (long) count.value() - base;
      if (value >= 0 && value < span) {
        least[(int) value] = Math.max(0, count.min());
        most[(int) value] = Math.min(variables.length + 1, count.max());
      }
    }
    hallReason = new WordHallReason(variables, base, this::room);
    domain = new long[variables.length];
    assigned = new int[variables.length];
    Arrays.fill(assigned, NONE);
    load = new int[span];
    mover = new int[span];
    for (int value = 0; value < span; value++) {
      changeLoad(value, 0);
    }
  }

  /** How many variables can lie in a set: no more than it takes, or than the rest can spare. */
  private int room(long values) {
    long inside = 0;
    long outside = 0;
    for (int value = 0; value < span; value++) {
      if ((values >>> value & 1) != 0) {
        inside += most[value];
      } else {
        outside += least[value];
      }
    }
    return (int) Math.max(-1, Math.min(inside, variables.length - outside));
  }

  @Override
  public Outcome propagate(Domains domains) {
    for (int x = 0; x < variables.length; x++) {
      domain[x] = domains.bits(variables[x], base);
      if (assigned[x] != NONE && (domain[x] >>> assigned[x] & 1) == 0) {
        changeLoad(assigned[x], -1);
        assigned[x] = NONE;
      }
    }
    if (!repairFlow()) {
      domains.because(hallReason, explored);
      return Outcome.FAILED;
    }
    // If every value can both gain and lose a variable, all lie on a cycle through the sink.
    return (spare & surplus) == allValues || prune(domains) ? finished : Outcome.FAILED;
  }

  private void changeLoad(int value, int change) {
    int now = load[value] += change;
    long bit = 1L << value;
    spare = now < most[value] ? spare | bit : spare & ~bit;
    surplus = now > least[value] ? surplus | bit : surplus & ~bit;
    lacking = now < least[value] ? lacking | bit : lacking & ~bit;
  }

  private boolean repairFlow() {
    for (int x = 0; x < variables.length; x++) {
      if (assigned[x] == NONE) {
        int value = shift(domain[x], spare);
        if (value == NONE) {
          return false;
        }
        assigned[x] = value;
        changeLoad(value, 1);
      }
    }
    while (lacking != 0) {
      if (shift(surplus, lacking) == NONE) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves variables along a path from one of {@code sources} to one of {@code targets}.
   *
   * @return the source, or NONE if there is no path
   */
  private int shift(long sources, long targets) {
    explored = sources;
    for (long before = 0; (explored & targets) == 0; ) {
      if (explored == before) {
        return NONE;
      }
      before = explored;
      for (int x = 0; x < variables.length && (explored & targets) == 0; x++) {
        if (assigned[x] != NONE && (explored >>> assigned[x] & 1) != 0) {
          for (long fresh = domain[x] & ~explored; fresh != 0; fresh &= fresh - 1) {
            mover[Long.numberOfTrailingZeros(fresh)] = x;
          }
          explored |= domain[x];
        }
      }
    }
    int value = Long.SIZE - 1 - Long.numberOfLeadingZeros(explored & targets);
    while ((sources >>> value & 1) == 0) {
      int x = mover[value];
      int from = assigned[x];
      assigned[x] = value;
      changeLoad(value, 1);
      changeLoad(from, -1);
      value = from;
    }
    return value;
  }

  private boolean prune(Domains domains) {
    long[] successors = graph.successors;
    for (int value = 0; value < span; value++) {
      successors[value] = (spare >>> value & 1) << SINK;
    }
    successors[SINK] = surplus;
    for (int x = 0; x < variables.length; x++) {
      successors[assigned[x]] |= domain[x];
    }
    graph.split(allValues, 0);
    for (int x = 0; x < variables.length; x++) {
      long doomed = domain[x] & ~graph.component(assigned[x]);
      while (doomed != 0) {
        long hallSet = doomed;
        if (domains.explains()) {
          hallSet = hallSet(Long.numberOfTrailingZeros(doomed), assigned[x]);
          domains.because(hallReason, hallSet);
        }
        if (!domains.removeBits(variables[x], base, hallSet & doomed)) {
          return false;
        }
        doomed &= ~hallSet;
      }
    }
    return true;
  }

  /** Either the values around {@code doomed} are full, or those around {@code kept} need all. */
  private long hallSet(int doomed, int kept) {
    long reached = graph.descendants(doomed);
    return (reached >>> SINK) == 0 ? reached : ~graph.ancestors(kept, allValues);
  }
}
