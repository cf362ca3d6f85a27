package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;

/** The starts that each unit may take, and what each costs by itself. */
final class Starts {
  private static final long[] FREE = new long[0];

  private final Units units;
  private final int[][] of;
  private final boolean[][] allowed;
  private final long[][] cost;

  Starts(Units units, List<Periods> byLesson) {
    this.units = units;
    of = new int[units.count][];
    allowed = new boolean[units.count][];
    cost = new long[units.count][];
    Arrays.fill(cost, FREE);
    // Units with the same starts share their tables, which a long cycle makes large.
    Map<Periods, Integer> firstWith = new HashMap<>();
    for (int unit = 0; unit < units.count; unit++) {
      Periods common = byLesson.get(units.lessonsOf[unit][0]);
      for (int i = 1; i < units.lessonsOf[unit].length; i++) {
        common = common.intersection(byLesson.get(units.lessonsOf[unit][i]));
      }
      Integer like = firstWith.putIfAbsent(common, unit);
      if (like != null) {
        allowed[unit] = allowed[like];
        of[unit] = of[like];
        continue;
      }
      allowed[unit] = new boolean[units.periods];
      for (int start = 0; start < units.periods; start++) {
        allowed[unit][start] = common.contains(start);
      }
      list(unit);
    }
  }

  private void list(int unit) {
    int[] starts = new int[units.periods];
    int count = 0;
    for (int start = 0; start < units.periods; start++) {
      if (allowed[unit][start]) {
        starts[count++] = start;
      }
    }
    of[unit] = Arrays.copyOf(starts, count);
  }

  /** Removes the starts at which {@code deviation} is positive. */
  void forbid(int unit, IntUnaryOperator deviation) {
    allowed[unit] = allowed[unit].clone();
    for (int start : of[unit]) {
      allowed[unit][start] = deviation.applyAsInt(start) == 0;
    }
    list(unit);
  }

  /** Applies a rule whose deviation depends on one unit's start alone. */
  void charge(int unit, Rule rule, IntUnaryOperator deviation) {
    if (rule.isHard()) {
      forbid(unit, deviation);
      return;
    }
    if (cost[unit].length == 0) {
      cost[unit] = new long[units.periods];
    }
    long each = Units.costOf(rule);
    for (int start : of[unit]) {
      int amount = deviation.applyAsInt(start);
      cost[unit][start] += each * (rule.once() ? Math.min(1, amount) : amount);
    }
  }

  int[] of(int unit) {
    return of[unit];
  }

  boolean allows(int unit, int start) {
    return start >= 0 && start < allowed[unit].length && allowed[unit][start];
  }

  long cost(int unit, int start) {
    long[] costs = cost[unit];
    return costs.length == 0 ? 0 : costs[start];
  }

  long leastCost(int unit) {
    long least = of[unit].length == 0 ? 0 : Long.MAX_VALUE;
    for (int start : of[unit]) {
      least = Math.min(least, cost(unit, start));
    }
    return least;
  }
}
