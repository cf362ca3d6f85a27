package org.gleis.timetabling.format.fetexport;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** FET's minimum days between activities, whose hard parts stand for further conditions. */
final class MinDaysRules {
  /** Lessons that a rule keeps some days apart, and what it takes for a day. */
  private record Spread(List<Integer> lessons, Partition by) {}

  private final Week week;
  private final Constraints out;
  private final Set<Spread> softlySpread = new HashSet<>();

  MinDaysRules(School school, Constraints out) {
    this.out = out;
    week = school.week();
    for (Rule rule : school.rules()) {
      if (!rule.isHard() && isSpread(rule.condition())) {
        softlySpread.add(new Spread(rule.condition().lessons(), ((Pairs) rule.condition()).by()));
      }
    }
  }

  private static boolean isSpread(Condition condition) {
    return condition instanceof Pairs pairs
        && pairs.relation() == Spacing.MIN_DAYS
        && pairs.second().isEmpty()
        && pairs.amount() > 0;
  }

  /** Whether FET would make a part of this soft rule hard: at most two of its lessons a day. */
  boolean hardens(Rule rule) {
    List<Integer> lessons = rule.condition().lessons();
    List<Periods> days =
        rule.condition() instanceof Pairs pairs
            ? week.parts(pairs.by())
            : rule.condition() instanceof Count count ? count.bins() : List.of();
    boolean daily = rule.condition().equals(new Count(lessons, days, 0, 1, true));
    return !rule.isHard()
        && (daily || isSpread(rule.condition()))
        && lessons.size() > 2
        && !out.isHard(new Count(lessons, days, 0, 2, true));
  }

  String daysBetween(String bound, Partition by) {
    return bound
        + (week.hasHalfDays() && by == Partition.DAY ? "Half" : "")
        + "DaysBetweenActivities";
  }

  boolean spread(List<Integer> lessons, Partition by, int days, double weight) {
    if (lessons.size() > 2 * week.parts(by).size() && weight != Rule.HARD) {
      return false;
    }
    minDays(
        lessons,
        by,
        days,
        weight,
        out.isHard(Pairs.among(lessons, Spacing.ADJACENT_IF_SAME_DAY, 0).by(by)));
    return true;
  }

  private void minDays(
      List<Integer> lessons, Partition by, int days, double weight, boolean adjacent) {
    Element constraint =
        out.time(daysBetween("Min", by), weight).with("Consecutive_If_Same_Day", adjacent);
    Constraints.activities(constraint, lessons).with("MinDays", days);
  }

  /** FET has this only as the hard part of a min-days rule, whose own weight may be 0. */
  boolean adjacent(Pairs pairs) {
    if (!pairs.second().isEmpty()
        || !softlySpread.contains(new Spread(pairs.first(), pairs.by()))) {
      LessonRules.sets(pairs).forEach(set -> minDays(set, pairs.by(), 1, 0, true));
    }
    return true;
  }

  /** At most two lessons a day, which is the other hard part. */
  void twoADay(List<Integer> lessons, Partition by) {
    if (!softlySpread.contains(new Spread(lessons, by))) {
      minDays(lessons, by, 1, 0, false);
    }
  }
}
