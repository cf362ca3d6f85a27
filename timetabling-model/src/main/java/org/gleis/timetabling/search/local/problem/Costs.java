package org.gleis.timetabling.search.local.problem;

import org.gleis.timetabling.school.Rule;

/** Costs are whole millionths of a rule's weight, so that sums stay exact under undo. */
public final class Costs {
  public static final double UNIT = 1e-6;

  /** Deviations are capped at this many units, so that their sums and costs cannot overflow. */
  public static final long MOST_UNITS = 1 << 22;

  private Costs() {}

  /** The cost of one unit of deviation from a soft rule; 0 for a hard one. */
  public static long perUnit(Rule rule) {
    return rule.isHard() ? 0 : Math.round(rule.weight() / UNIT);
  }

  /** The units that a deviation counts as. */
  public static long units(Rule.Growth growth, long deviation) {
    return Math.min(MOST_UNITS, growth.units(deviation));
  }

  /** The cost of a deviation from a soft rule. */
  public static long of(Rule rule, long deviation) {
    return perUnit(rule) * units(rule.growth(), deviation);
  }
}
