package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Meetings;
import org.gleis.timetabling.school.Rule;

/** Measures a demand on meetings, other than a link, from the layouts of its courses. */
final class Gauge {
  final Rule rule;

  /** The part of the deviation that further lessons do not mend. */
  int surplus;

  /** The rest. In a hard rule, each further lesson is trusted to mend one unit of it. */
  int shortfall;

  private final Meetings.Demand demand;
  private final Units grid;
  private final int[][] binsAt;
  private final int[] min;
  private final int[] max;
  private final int[] counts;
  private int allMinima;

  Gauge(Rule rule, Units grid, BinTables tables) {
    this.rule = rule;
    this.grid = grid;
    demand = ((Meetings) rule.condition()).demand();
    List<Meetings.Quota> quotas =
        demand instanceof Meetings.Spread spread ? spread.quotas() : List.of();
    binsAt = tables.binsAt(quotas.stream().map(Meetings.Quota::periods).toList());
    min = new int[quotas.size()];
    max = new int[quotas.size()];
    counts = new int[quotas.size()];
    for (int bin = 0; bin < counts.length; bin++) {
      // No course has more meetings than this, and the sum stays small.
      min[bin] = Math.min(quotas.get(bin).min(), Limits.OPEN);
      max[bin] = Math.max(min[bin], quotas.get(bin).max());
      allMinima += min[bin];
    }
  }

  void measure(Layout[] layouts) {
    surplus = 0;
    shortfall = 0;
    if (demand instanceof Meetings.Spread) {
      measureSpread(layouts);
    } else if (demand instanceof Meetings.Order order) {
      measureOrder(order, layouts[0], layouts[1]);
    } else {
      measureOne(layouts[0]);
    }
  }

  /** What a watcher reports for the last measurement, with so many lessons still to come. */
  int value(int missing) {
    return rule.isHard()
        ? surplus + Math.max(0, shortfall - missing)
        : Watcher.units(rule, surplus + shortfall);
  }

  private void measureOne(Layout layout) {
    if (demand instanceof Meetings.Split split) {
      for (int i = 0; i < layout.count; i++) {
        if (layout.length[i] > split.longest()) {
          surplus++;
        } else if (layout.length[i] < split.shortest()) {
          shortfall++;
        }
      }
      int off = CourseCondition.outside(layout.count, split.min(), split.max());
      surplus += layout.count < split.min() ? 0 : off;
      shortfall += layout.count < split.min() ? off : 0;
    } else if (demand instanceof Meetings.OfLength wish) {
      int count = 0;
      for (int i = 0; i < layout.count; i++) {
        count += layout.length[i] == wish.length() ? 1 : 0;
      }
      shortfall = CourseCondition.outside(count, wish.min(), wish.max());
    } else if (demand instanceof Meetings.StartIn wish) {
      for (int i = 0; i < layout.count; i++) {
        int periods = wish.deviation(layout.start[i], layout.length[i]);
        shortfall += rule.isHard() ? Math.min(1, periods) : periods;
      }
    }
  }

  private void measureSpread(Layout[] layouts) {
    shortfall = allMinima;
    for (Layout layout : layouts) {
      for (int i = 0; i < layout.count; i++) {
        for (int bin : binsAt[layout.start[i]]) {
          int count = ++counts[bin];
          shortfall -= count <= min[bin] ? 1 : 0;
          surplus += count > max[bin] ? 1 : 0;
        }
      }
    }
    Arrays.fill(counts, 0);
  }

  private void measureOrder(Meetings.Order order, Layout first, Layout second) {
    if (first.missing + second.missing > 0) {
      return;
    }
    int end = 0;
    int begin = Integer.MAX_VALUE;
    for (int i = 0; i < first.count; i++) {
      end = Math.max(end, grid.rankOf[first.start[i]] + first.length[i]);
    }
    for (int i = 0; i < second.count; i++) {
      begin = Math.min(begin, grid.rankOf[second.start[i]]);
    }
    surplus = CourseCondition.outside(begin - end, order.min(), order.max());
  }
}
