package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Conditions on listed lessons as FET's constraints. Each method says whether FET has one. */
final class LessonRules {
  private static final Set<Spacing> ON_WHOLE_DAYS =
      Set.of(Spacing.MIN_DAYS, Spacing.MAX_DAYS, Spacing.ADJACENT_IF_SAME_DAY);

  /** Lessons that a rule keeps some days apart, and what it takes for a day. */
  private record Spread(List<Integer> lessons, Partition by) {}

  private final School school;
  private final Week week;
  private final Constraints out;
  private final Set<Condition> hard = new HashSet<>();
  private final Set<Spread> softlySpread = new HashSet<>();

  LessonRules(School school, Constraints out) {
    this.school = school;
    this.out = out;
    week = school.week();
    for (Rule rule : school.rules()) {
      if (rule.isHard()) {
        hard.add(rule.condition());
      } else if (isSpread(rule.condition())) {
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
        && !hard.contains(new Count(lessons, days, 0, 2, true));
  }

  /** Whether the condition becomes one constraint that FET prices once, however it is broken. */
  static boolean costsOnce(Condition condition) {
    return condition instanceof Pairs pairs
        && switch (pairs.relation()) {
          case BEFORE, BEFORE_IF_SAME_DAY, CONSECUTIVE -> pairs.lessons().size() <= 2;
          case WITHIN -> true;
          default -> false;
        };
  }

  boolean times(Times times, double weight) {
    if (times.lessons().isEmpty()) {
      return true;
    }
    String slot = times.everyHour() ? "TimeSlots" : "StartingTimes";
    Element constraint =
        times.lessons().size() == 1
            ? out.time("ActivityPreferred" + slot, weight)
                .with("Activity_Id", Constraints.idOf(times.lessons().get(0)))
            : out.time("ActivitiesPreferred" + slot, weight)
                .with("Teacher_Name", "")
                .with("Students_Name", "")
                .with("Subject_Name", "")
                .with("Activity_Tag_Name", out.tagFor(times.lessons()));
    out.periods(
        constraint,
        times.everyHour() ? "Preferred_Time_Slot" : "Preferred_Starting_Time",
        times.everyHour() ? "Preferred_" : "Preferred_Starting_",
        times.allowed());
    return true;
  }

  boolean pairs(Pairs pairs, double weight) {
    List<Integer> lessons = pairs.first();
    if (pairs.second().isEmpty() && lessons.size() < 2) {
      return true;
    } else if (pairs.by() == Partition.TERM) {
      return pairs.relation() == Spacing.MAX_DAYS
          && !week.hasHalfDays()
          && among(pairs, "MaxTermsBetweenActivities", "MaxTerms", weight);
    } else if (pairs.by() == Partition.WHOLE_DAY && !ON_WHOLE_DAYS.contains(pairs.relation())) {
      return false;
    }
    return switch (pairs.relation()) {
      case SAME_START -> among(pairs, "ActivitiesSameStartingTime", "", weight);
      case SAME_DAY -> among(pairs, "ActivitiesSameStartingDay", "", weight);
      case SAME_HOUR -> among(pairs, "ActivitiesSameStartingHour", "", weight);
      case NO_OVERLAP -> among(pairs, "ActivitiesNotOverlapping", "", weight);
      case MAX_DAYS -> among(pairs, daysBetween("Max", pairs.by()), "MaxDays", weight);
      case MIN_GAP -> among(pairs, "MinGapsBetweenActivities", "MinGaps", weight);
      case MAX_GAP ->
          !week.hasHalfDays() && among(pairs, "MaxGapsBetweenActivities", "MaxGaps", weight);
      case MIN_DAYS ->
          pairs.amount() == 0
              || sets(pairs).stream()
                  .allMatch(set -> spread(set, pairs.by(), pairs.amount(), weight));
      case ADJACENT_IF_SAME_DAY -> weight == Rule.HARD && adjacent(pairs);
      case BEFORE -> ordered(pairs, "TwoActivitiesOrdered", weight);
      case BEFORE_IF_SAME_DAY -> ordered(pairs, "TwoActivitiesOrderedIfSameDay", weight);
      case CONSECUTIVE -> ordered(pairs, "TwoActivitiesConsecutive", weight);
      case WITHIN -> grouped(pairs, weight);
      case MIN_GAP_AFTER, MIN_GAP_OVER_NOON, SAME_START_OR_APART -> false;
    };
  }

  /** Sets within each of which every two lessons are related. */
  private static List<List<Integer>> sets(Pairs pairs) {
    if (pairs.second().isEmpty()) {
      return List.of(pairs.first());
    }
    List<List<Integer>> sets = new ArrayList<>();
    pairs.forEachPair((one, other) -> sets.add(List.of(one, other)));
    return sets;
  }

  private boolean among(Pairs pairs, String type, String amountTag, double weight) {
    for (List<Integer> set : sets(pairs)) {
      Element constraint = Constraints.activities(out.time(type, weight), set);
      if (!amountTag.isEmpty()) {
        constraint.with(amountTag, pairs.amount());
      }
    }
    return true;
  }

  private String daysBetween(String bound, Partition by) {
    return bound
        + (week.hasHalfDays() && by == Partition.DAY ? "Half" : "")
        + "DaysBetweenActivities";
  }

  private boolean spread(List<Integer> lessons, Partition by, int days, double weight) {
    if (lessons.size() > 2 * week.parts(by).size() && weight != Rule.HARD) {
      return false;
    }
    minDays(
        lessons,
        by,
        days,
        weight,
        hard.contains(Pairs.among(lessons, Spacing.ADJACENT_IF_SAME_DAY, 0).by(by)));
    return true;
  }

  private void minDays(
      List<Integer> lessons, Partition by, int days, double weight, boolean adjacent) {
    Element constraint =
        out.time(daysBetween("Min", by), weight).with("Consecutive_If_Same_Day", adjacent);
    Constraints.activities(constraint, lessons).with("MinDays", days);
  }

  /** FET has this only as the hard part of a min-days rule, whose own weight may be 0. */
  private boolean adjacent(Pairs pairs) {
    if (!pairs.second().isEmpty()
        || !softlySpread.contains(new Spread(pairs.first(), pairs.by()))) {
      sets(pairs).forEach(set -> minDays(set, pairs.by(), 1, 0, true));
    }
    return true;
  }

  private boolean ordered(Pairs pairs, String type, double weight) {
    pairs.forEachPair(
        (one, other) ->
            out.time(type, weight)
                .with("First_Activity_Id", Constraints.idOf(one))
                .with("Second_Activity_Id", Constraints.idOf(other)));
    return true;
  }

  private boolean grouped(Pairs pairs, double weight) {
    List<Integer> lessons = pairs.first();
    if (!pairs.second().isEmpty()
        || lessons.size() > 3
        || pairs.amount() != lessons.stream().mapToInt(school::lengthOf).sum()) {
      return false;
    }
    Element constraint =
        out.time(lessons.size() == 2 ? "TwoActivitiesGrouped" : "ThreeActivitiesGrouped", weight);
    for (int i = 0; i < lessons.size(); i++) {
      constraint.with(
          List.of("First", "Second", "Third").get(i) + "_Activity_Id",
          Constraints.idOf(lessons.get(i)));
    }
    return true;
  }

  boolean count(Count count, double weight) {
    List<Integer> lessons = count.lessons();
    if (count.min() == 0 && count.max() >= lessons.size()) {
      return true;
    }
    if (weight == Rule.HARD
        && !week.hasHalfDays()
        && week.hasTerms()
        && count.bins().equals(week.parts(Partition.TERM))) {
      return perTerm(count);
    }
    Partition by = count.bins().equals(week.eachDay()) ? Partition.DAY : Partition.WHOLE_DAY;
    boolean daily = count.min() == 0 && count.bins().equals(week.parts(by));
    if (daily && count.max() == 1) {
      return spread(lessons, by, 1, weight);
    } else if (weight != Rule.HARD) {
      return false;
    } else if (daily && count.max() == 2) {
      if (!softlySpread.contains(new Spread(lessons, by))) {
        minDays(lessons, by, 1, 0, false);
      }
      return true;
    }
    return count.bins().stream().allMatch(bin -> bin.size() == 1)
        ? simultaneous(count)
        : occupying(count);
  }

  private boolean perTerm(Count count) {
    if (count.max() < count.lessons().size()) {
      Constraints.activities(out.time("ActivitiesMaxInATerm", Rule.HARD), count.lessons())
          .with("Max_Number_of_Activities_in_A_Term", count.max());
    }
    if (count.min() > 0) {
      Constraints.activities(out.time("ActivitiesMinInATerm", Rule.HARD), count.lessons())
          .with("Min_Number_of_Activities_in_A_Term", count.min())
          .with("Allow_Empty_Terms", count.allowEmpty());
    }
    return true;
  }

  private boolean simultaneous(Count count) {
    Periods slots = count.bins().stream().reduce(Periods.NONE, Periods::union);
    if (count.max() < count.lessons().size()) {
      selected("ActivitiesMaxSimultaneousInSelectedTimeSlots", count.lessons(), slots)
          .with("Max_Number_of_Simultaneous_Activities", count.max());
    }
    if (count.min() > 0) {
      selected("ActivitiesMinSimultaneousInSelectedTimeSlots", count.lessons(), slots)
          .with("Min_Number_of_Simultaneous_Activities", count.min())
          .with("Allow_Empty_Slots", count.allowEmpty());
    }
    return true;
  }

  /** Single lessons that cannot overlap are as many as the periods that they occupy. */
  private boolean occupying(Count count) {
    List<Integer> lessons = count.lessons();
    if (lessons.isEmpty() || count.min() > 0) {
      return false;
    }
    Set<Integer> common = new HashSet<>(school.resourcesOf(lessons.get(0)));
    Set<String> couplings = new HashSet<>();
    for (int lesson : lessons) {
      common.retainAll(school.resourcesOf(lesson));
      String coupling = school.lessons().get(lesson).coupling();
      if (common.isEmpty()
          || school.lengthOf(lesson) > 1
          || !(coupling.isEmpty() || couplings.add(coupling))) {
        return false;
      }
    }
    count.bins().forEach(bin -> occupy(lessons, bin, "Max", count.max()));
    return true;
  }

  void occupy(List<Integer> lessons, Periods window, String minOrMax, int limit) {
    selected("ActivitiesOccupy" + minOrMax + "TimeSlotsFromSelection", lessons, window)
        .with(
            minOrMax + "_Number_of_Occupied_Time_Slots",
            Math.min(limit, window.size() + (minOrMax.equals("Min") ? 1 : 0)));
  }

  private Element selected(String type, List<Integer> lessons, Periods slots) {
    return out.periods(
        Constraints.activities(out.time(type, Rule.HARD), lessons),
        "Selected_Time_Slot",
        "Selected_",
        slots);
  }
}
