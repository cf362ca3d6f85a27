package org.gleis.timetabling.repair;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;

/**
 * What a list of soft duties costs, as figures for each day's busy hours that add up over the week.
 * A figure packs the cost that is certain and the totals that rules on the whole week bound.
 */
final class Tariff {
  /** The totals that fit beside the cost. */
  private static final int MOST_TOTALS = 3;

  private static final int COST_BITS = 28;
  private static final int TOTAL_BITS = 12;

  /** Figures are remembered if the days have no more patterns of busy hours than this. */
  private static final int LARGEST_TABLE = 1 << 16;

  private static final long UNKNOWN = -1;

  /** The cost of one unit of {@link #value}. */
  final long step;

  private final Rule[] rules;
  private final long[] steps;
  private final long[][][] bins;
  private final long[][] table;

  // Each rule's place among the totals, or -1 if its cost is a sum over days.
  private final int[] totalOf;
  private final int[] weekly;
  private final int[] min;
  private final int[] max;

  Tariff(List<Rule> list, Units grid) {
    rules = list.toArray(new Rule[0]);
    step = list.stream().mapToLong(Units::costOf).reduce(0, LongMath::gcd);
    steps = list.stream().mapToLong(rule -> Units.costOf(rule) / step).toArray();
    min = list.stream().mapToInt(rule -> duty(rule).min()).toArray();
    max = list.stream().mapToInt(rule -> duty(rule).max()).toArray();
    weekly = IntStream.range(0, rules.length).filter(i -> needsTotal(rules[i])).toArray();
    totalOf = IntStream.range(0, rules.length).map(i -> Ints.indexOf(weekly, i)).toArray();
    bins = new long[rules.length][grid.days][0];
    for (int i = 0; i < rules.length; i++) {
      for (Periods bin : duty(rules[i]).bins()) {
        int day = grid.dayOf[bin.first()];
        bins[i][day] = Longs.concat(bins[i][day], new long[] {BusyWatcher.masks(grid, bin)[day]});
      }
    }
    boolean tabled = grid.days <= (long) LARGEST_TABLE >> grid.hours;
    table = new long[grid.days][tabled ? 1 << grid.hours : 0];
    for (long[] day : table) {
      Arrays.fill(day, UNKNOWN);
    }
  }

  private static Duty duty(Rule rule) {
    return (Duty) rule.condition();
  }

  /** Whether a soft duty can join these in one tariff without overflowing a figure. */
  static boolean canAdd(List<Rule> others, Rule rule, Units grid) {
    Duty duty = duty(rule);
    List<Rule> all = Stream.concat(others.stream(), Stream.of(rule)).toList();
    long step = all.stream().mapToLong(Units::costOf).reduce(0, LongMath::gcd);
    double dearest = 0;
    for (Rule each : all) {
      dearest +=
          needsTotal(each)
              ? 0
              : (double) Units.costOf(each) / step * each.growth().units(bound(duty(each)));
    }
    return duty.measure() != Duty.Measure.CLASHES
        && duty.measure() != Duty.Measure.WORKLOAD
        && duty.bins().stream()
            .allMatch(bin -> !bin.isEmpty() && grid.dayOf[bin.first()] == grid.dayOf[bin.last()])
        && bound(duty) < 1 << TOTAL_BITS
        && dearest < 1 << COST_BITS
        && all.stream().filter(Tariff::needsTotal).count() <= MOST_TOTALS;
  }

  /** No total and no deviation of the duty exceeds this. */
  private static int bound(Duty duty) {
    long sum = duty.bins().stream().mapToLong(bin -> Math.max(bin.size(), duty.min())).sum();
    return Ints.saturatedCast(Math.max(sum, duty.min()));
  }

  private static boolean needsTotal(Rule rule) {
    Duty duty = duty(rule);
    boolean sums = duty.measure() == Duty.Measure.BUSY_PERIODS || duty.max() == 0;
    return (duty.min() > 0 && duty.measure() != Duty.Measure.BUSY_PERIODS)
        || !(duty.bins().size() == 1 || (sums && rule.growth() == Rule.Growth.LINEAR));
  }

  long figure(int day, long busy) {
    long[] known = table[day];
    if (known.length == 0) {
      return work(day, busy);
    } else if (known[(int) busy] == UNKNOWN) {
      known[(int) busy] = work(day, busy);
    }
    return known[(int) busy];
  }

  private long work(int day, long busy) {
    long figure = 0;
    for (int i = 0; i < rules.length; i++) {
      int total = 0;
      for (long bin : bins[i][day]) {
        long own = busy & bin;
        total += own == 0 ? 0 : measure(i, own, bin);
      }
      figure +=
          totalOf[i] >= 0
              ? (long) total << (COST_BITS + TOTAL_BITS * totalOf[i])
              : total == 0 ? 0 : cost(i, total);
    }
    return figure;
  }

  private int measure(int rule, long own, long bin) {
    return switch (duty(rules[rule]).measure()) {
      case BUSY_PERIODS -> CourseCondition.outside(Long.bitCount(own), min[rule], max[rule]);
      case IDLE_PERIODS -> Long.bitCount(BusyWatcher.span(own) & bin & ~own);
      default -> 1;
    };
  }

  private long cost(int rule, int total) {
    boolean isDeviation = duty(rules[rule]).measure() == Duty.Measure.BUSY_PERIODS;
    int deviation = isDeviation ? total : CourseCondition.outside(total, min[rule], max[rule]);
    return steps[rule] * rules[rule].growth().units(deviation);
  }

  /** The cost, in steps, of a week whose days' figures have this sum. */
  int value(long sum) {
    long value = sum & ((1L << COST_BITS) - 1);
    long totals = sum >>> COST_BITS;
    for (int rule : weekly) {
      value += cost(rule, (int) totals & ((1 << TOTAL_BITS) - 1));
      totals >>>= TOTAL_BITS;
    }
    return (int) Math.min(value, Watcher.MOST);
  }
}
