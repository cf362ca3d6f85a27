package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Week;

/** Conditions on listed lessons as FET's constraints. Each method says whether FET has one. */
final class LessonRules {
  private static final Set<Spacing> ON_WHOLE_DAYS =
      Set.of(Spacing.MIN_DAYS, Spacing.MAX_DAYS, Spacing.ADJACENT_IF_SAME_DAY);

  private final School school;
  private final Week week;
  private final Constraints out;
  private final MinDaysRules minDays;

  LessonRules(School school, Constraints out, MinDaysRules minDays) {
    this.school = school;
    this.out = out;
    this.minDays = minDays;
    week = school.week();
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
      case MAX_DAYS -> among(pairs, minDays.daysBetween("Max", pairs.by()), "MaxDays", weight);
      case MIN_GAP -> among(pairs, "MinGapsBetweenActivities", "MinGaps", weight);
      case MAX_GAP ->
          !week.hasHalfDays() && among(pairs, "MaxGapsBetweenActivities", "MaxGaps", weight);
      case MIN_DAYS ->
          pairs.amount() == 0
              || sets(pairs).stream()
                  .allMatch(set -> minDays.spread(set, pairs.by(), pairs.amount(), weight));
      case ADJACENT_IF_SAME_DAY -> weight == Rule.HARD && minDays.adjacent(pairs);
      case BEFORE -> ordered(pairs, "TwoActivitiesOrdered", weight);
      case BEFORE_IF_SAME_DAY -> ordered(pairs, "TwoActivitiesOrderedIfSameDay", weight);
      case CONSECUTIVE -> ordered(pairs, "TwoActivitiesConsecutive", weight);
      case WITHIN -> grouped(pairs, weight);
      case MIN_GAP_AFTER, MIN_GAP_OVER_NOON, SAME_START_OR_APART -> false;
    };
  }

  /** Sets within each of which every two lessons are related. */
  static List<List<Integer>> sets(Pairs pairs) {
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

  /** Whether a rule makes one lesson the first or last of its people's day, which is then added. */
  boolean edgeOfDay(Rule rule) {
    return rule.condition() instanceof Pairs pairs
        && pairs.relation() == Spacing.BEFORE_IF_SAME_DAY
        && pairs.by() == Partition.DAY
        && (rule.isHard() || rule.once())
        && pairs.lessons().size() > 2
        && (edge("Begins", pairs.first(), pairs.second(), rule.weight())
            || edge("Ends", pairs.second(), pairs.first(), rule.weight()));
  }

  private boolean edge(String verb, List<Integer> own, List<Integer> others, double weight) {
    if (own.size() != 1) {
      return false;
    }
    for (Resource.Kind kind : List.of(Resource.Kind.PUPILS, Resource.Kind.TEACHER)) {
      Set<Integer> neighbours = new HashSet<>();
      school.timetablesWith(own.get(0), kind).forEach(neighbours::addAll);
      neighbours.remove(own.get(0));
      if (neighbours.equals(Set.copyOf(others))) {
        out.time(
                "Activity"
                    + verb
                    + (kind == Resource.Kind.PUPILS ? "Students" : "Teachers")
                    + "Day",
                weight)
            .with("Activity_Id", Constraints.idOf(own.get(0)));
        return true;
      }
    }
    return false;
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
}
