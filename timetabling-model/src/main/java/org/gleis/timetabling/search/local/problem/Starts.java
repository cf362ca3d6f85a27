package org.gleis.timetabling.search.local.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Periods;

/** The starts that each block may take, and what each costs by itself. */
public final class Starts {
  private static final long[] FREE = new long[0];

  /** One set of starts in three forms. Blocks share it, since a long cycle makes it large. */
  private record Domain(Periods periods, int[] list, boolean[] allowed) {}

  private final int periods;
  private final Map<Periods, Domain> known = new HashMap<>();
  private final Periods[] sets;
  private final int[][] of;
  private final boolean[][] allowed;
  private final long[][] cost;

  Starts(BlockTable blocks, List<Periods> byLesson) {
    periods = blocks.periods;
    sets = new Periods[blocks.count];
    of = new int[blocks.count][];
    allowed = new boolean[blocks.count][];
    cost = new long[blocks.count][];
    Arrays.fill(cost, FREE);
    for (int block = 0; block < blocks.count; block++) {
      Periods common = byLesson.get(blocks.lessonsOf[block][0]);
      for (int i = 1; i < blocks.lessonsOf[block].length; i++) {
        common = common.intersection(byLesson.get(blocks.lessonsOf[block][i]));
      }
      set(block, common);
    }
  }

  private void set(int block, Periods starts) {
    Domain domain = known.get(starts);
    if (domain == null) {
      domain = new Domain(starts, new int[starts.size()], new boolean[periods]);
      for (int i = 0, start = starts.first(); start >= 0; start = starts.next(start + 1)) {
        domain.list[i++] = start;
        domain.allowed[start] = true;
      }
      known.put(starts, domain);
    }
    sets[block] = domain.periods;
    of[block] = domain.list;
    allowed[block] = domain.allowed;
  }

  void forbidAll(int block) {
    set(block, Periods.NONE);
  }

  /** Applies a term whose deviation depends on one block's start alone. */
  void charge(int block, Rule rule, IntUnaryOperator deviation) {
    if (rule.isHard()) {
      set(block, Periods.of(Arrays.stream(of[block]).filter(it -> deviation.applyAsInt(it) == 0)));
      return;
    }
    if (cost[block].length == 0) {
      cost[block] = new long[periods];
    }
    for (int start : of[block]) {
      cost[block][start] += Costs.of(rule, deviation.applyAsInt(start));
    }
  }

  public int[] of(int block) {
    return of[block];
  }

  public Periods setOf(int block) {
    return sets[block];
  }

  public boolean allows(int block, int start) {
    return start >= 0 && start < periods && allowed[block][start];
  }

  public long cost(int block, int start) {
    long[] costs = cost[block];
    return costs.length == 0 ? 0 : costs[start];
  }

  long leastCost(int block) {
    long least = of[block].length == 0 || cost[block].length == 0 ? 0 : Long.MAX_VALUE;
    for (int i = 0; i < of[block].length && least > 0; i++) {
      least = Math.min(least, cost(block, of[block][i]));
    }
    return least;
  }
}
