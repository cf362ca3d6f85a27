package org.gleis.timetabling.solve;

import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Verdict;
import org.gleis.timetabling.timetable.Violation;

/**
 * A weight from 0.99 to just below 1 is how FET's users say "almost hard". Local search and the
 * choice of the best timetable steer by a little more than such a weight, so that among timetables
 * of about equal cost these rules are broken last. Costs, bounds and proofs keep the true weights.
 */
final class AlmostHard {
  /** From each of these weights on, steering adds one more premium. */
  private static final double[] LEVELS = {0.99, 0.999, 0.9999};

  private static final double PREMIUM = 0.05;

  /** A percentage divided by 100 may fall just short of its level. */
  private static final double ROUNDING = 1e-9;

  private AlmostHard() {}

  private static double premium(Rule rule) {
    double premium = 0;
    for (double level : LEVELS) {
      premium += rule.weight() > level - ROUNDING && rule.weight() < 1 ? PREMIUM : 0;
    }
    return premium;
  }

  static boolean occursIn(School school) {
    return school.rules().stream().anyMatch(rule -> premium(rule) > 0);
  }

  /** The school with the weights that steer. */
  static School steering(School school) {
    return occursIn(school)
        ? school.withRules(school.rules().stream().map(AlmostHard::steering).toList())
        : school;
  }

  private static Rule steering(Rule rule) {
    return new Rule(
        rule.source(),
        rule.condition(),
        rule.weight() + premium(rule),
        rule.growth(),
        rule.hardWeight());
  }

  /** The soft cost of a timetable at the weights that steer. */
  static double steeringCost(Verdict verdict) {
    double cost = verdict.soft();
    for (Violation violation : verdict.violations()) {
      Rule rule = violation.rule();
      cost +=
          rule == null ? 0 : premium(rule) * (double) rule.growth().units(violation.deviation());
    }
    return Math.rint(cost * 1e6) / 1e6;
  }
}
