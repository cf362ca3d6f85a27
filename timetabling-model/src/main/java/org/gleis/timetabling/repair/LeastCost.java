package org.gleis.timetabling.repair;

import java.util.BitSet;
import org.gleis.timetabling.school.Pairs;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.Spacing;

/** A soft cost that no timetable goes below. A search that reaches it can stop. */
final class LeastCost {
  private LeastCost() {}

  static long of(Problem problem) {
    long least = problem.fixedCost;
    for (int unit = 0; unit < problem.units.count; unit++) {
      least += problem.starts.leastCost(unit);
      for (RoomNeed need : problem.needs.of[unit]) {
        least += need.leastCost;
      }
    }
    for (Rule rule : problem.units.school.rules()) {
      if (!rule.isHard()
          && !rule.once()
          && rule.condition() instanceof Pairs pairs
          && pairs.relation() == Spacing.MIN_DAYS
          && pairs.second().isEmpty()) {
        least += Units.costOf(rule) * pairs.amount() * pairsOnOneDay(problem, pairs);
      }
    }
    return least;
  }

  /** The pairs that share a day even if the units are spread evenly over the days open to them. */
  private static long pairsOnOneDay(Problem problem, Pairs pairs) {
    int[] units = problem.units.select(pairs.first()).units();
    BitSet days = new BitSet();
    for (int unit : units) {
      for (int start : problem.starts.of(unit)) {
        days.set(problem.units.dayOf[start]);
      }
    }
    int open = Math.max(1, days.cardinality());
    long each = units.length / open;
    return open * each * (each - 1) / 2 + (units.length % open) * each;
  }
}
