package org.gleis.timetabling.format.fetexport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.edge.FirstOrLast;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.section.SameSections;
import org.gleis.timetabling.rule.sequence.Sequence;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** Rules on the order of lessons as constraints of FET 7. Each method says whether it has one. */
final class SequenceTypes {
  private final School school;
  private final Week week;
  private final Constraints out;
  private final Set<Integer> withCountedTags = new HashSet<>();

  SequenceTypes(School school, Constraints out) {
    this.school = school;
    this.out = out;
    week = school.week();
  }

  /** FET's rule binds the days of all the pupils, or all the teachers, of an activity. */
  boolean firstOrLast(FirstOrLast rule, double weight) {
    for (Resource.Kind kind : List.of(Resource.Kind.PUPILS, Resource.Kind.TEACHER)) {
      if (rule.bound().stream()
          .allMatch(
              it -> Set.copyOf(school.timetablesWith(it, kind)).equals(Set.copyOf(rule.among())))) {
        String whose = kind == Resource.Kind.PUPILS ? "Students" : "Teachers";
        for (int lesson : rule.bound()) {
          out.time("ActivityBeginsOrEnds" + whose + "Day", weight)
              .with("Activity_Id", Constraints.idOf(lesson));
        }
        return true;
      }
    }
    return false;
  }

  /** FET wants activities of one length, and each partner to have the same students. */
  boolean sameSections(SameSections rule) {
    boolean fits =
        out.mode == Mode.BLOCK_PLANNING
            && rule.lessons().stream().map(school::lengthOf).distinct().count() == 1
            && studentsOf(rule.first()).equals(studentsOf(rule.partners()));
    if (fits) {
      Element constraint = out.time("TwoSetsOfActivitiesSameSections", Rule.HARD);
      Constraints.activities(constraint.addChild("First_Activities_Ids_Set"), rule.first());
      Constraints.activities(constraint.addChild("Second_Activities_Ids_Set"), rule.partners());
      out.periods(constraint, "Exception_Time_Slot", "", week.all().without(rule.window()));
    }
    return fits;
  }

  private List<List<Integer>> studentsOf(List<Integer> lessons) {
    return lessons.stream().map(lesson -> school.lessons().get(lesson).groups()).toList();
  }

  boolean sequence(Sequence rule, double weight) {
    boolean onDays = rule.by() == Partition.DAY;
    switch (rule.measure()) {
      case SPAN_OF_HOURS -> {
        if (onDays) {
          listed("ActivitiesMaxHourlySpan", rule, weight, "MaxHourlySpan");
        }
        return onDays;
      }
      case DAYS_TO_NEXT, DAYS_TO_NEXT_CIRCULAR -> {
        if (rule.by() != (week.hasHalfDays() ? Partition.WHOLE_DAY : Partition.DAY)
            || rule.lessons().size() < 2) {
          return false;
        }
        listed("MaxDaysBetweenEachPairOfConsecutiveActivities", rule, weight, "MaxDays")
            .with("Circular", rule.measure() == Sequence.Measure.DAYS_TO_NEXT_CIRCULAR);
        return true;
      }
      default -> {
        return weight == Rule.HARD
            && onDays
            && out.isWhole(rule.resource(), rule.lessons())
            && (rule.measure().isOnKinds() ? tagChanges(rule) : singleGaps(rule));
      }
    }
  }

  private Element listed(String type, Sequence rule, double weight, String limit) {
    return Constraints.activities(out.time(type, weight), rule.lessons()).with(limit, rule.limit());
  }

  private boolean singleGaps(Sequence rule) {
    boolean always = rule.window().equals(week.all());
    boolean ofPupils = week.hasHalfDays() && out.subjectOf(rule.resource()).equals("StudentsSet");
    String type;
    if (rule.measure() == Sequence.Measure.SINGLE_GAPS) {
      type = "GapsInSelectedTimeSlots";
    } else if (rule.measure() == Sequence.Measure.SINGLE_GAPS_AT_NOON) {
      type = always && ofPupils ? "GapsBetweenMorningAndAfternoon" : "";
    } else if (ofPupils && rule.window().equals(week.mornings())) {
      type = "EarlyMorningGaps";
    } else if (ofPupils && rule.window().equals(week.afternoons())) {
      type = "EarlyAfternoonGaps";
    } else {
      type = always ? "EarlyGaps" : "";
    }
    if (!type.isEmpty()) {
      Element constraint =
          on(rule.resource(), "MaxSingle" + type).with("Max_Single_Gaps", rule.limit());
      if (rule.measure() == Sequence.Measure.SINGLE_GAPS) {
        out.periods(constraint, "Selected_Time_Slot", "", rule.window());
      }
    }
    return !type.isEmpty();
  }

  private Element on(int resource, String measure) {
    return out.whose(out.time(out.subjectOf(resource) + measure, Rule.HARD), resource);
  }

  /** FET looks at all tags, so they have to be the kinds. */
  private boolean tagChanges(Sequence rule) {
    Map<String, List<Integer>> byTag = new HashMap<>();
    for (int lesson : rule.lessons()) {
      for (String tag : school.tagsOf(lesson)) {
        byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(lesson);
      }
    }
    if (!Set.copyOf(byTag.values()).equals(Set.copyOf(rule.kinds()))) {
      return false;
    }
    String range = rule.measure() == Sequence.Measure.KIND_CHANGES_PER_DAY ? "Day" : "Week";
    on(rule.resource(), "MaxActivityTagChangesPer" + range)
        .with("Max_Activity_Tag_Changes_Per_" + range, rule.limit());
    withCountedTags.addAll(rule.lessons());
    return true;
  }

  /** Whether a tag that was made up for another rule can hide or add a change of tags. */
  boolean countsAddedTags() {
    return out.addedTags().keySet().stream()
        .flatMap(List::stream)
        .anyMatch(withCountedTags::contains);
  }

  /** A hard limit on changes of place in whole days, or in an interval of each day. */
  boolean changes(Moves moves) {
    Periods window = moves.window();
    int hours = week.periodsPer(moves.by());
    int from = window == null ? 0 : window.first();
    int to = window == null ? hours : from + window.intersection(Periods.range(0, hours)).size();
    Periods interval =
        Periods.of(week.all().stream().filter(at -> from <= at % hours && at % hours < to));
    if (moves.measure() != Moves.Measure.MAX_CHANGES_DAILY
        || moves.by() == Partition.TERM
        || !out.isWhole(moves.resource(), moves.lessons())
        || interval.isEmpty()
        || (window != null && !window.equals(interval))) {
      return false;
    }
    String place = moves.place() == Moves.Place.ROOM ? "Room" : "Building";
    boolean whole = moves.by() == Partition.WHOLE_DAY;
    String type =
        "Max%sChangesPer%s%s"
            .formatted(place, whole ? "RealDay" : "Day", window == null ? "" : "InInterval");
    Element constraint =
        out.whose(out.space(out.subjectOf(moves.resource()) + type, Rule.HARD), moves.resource());
    if (window != null) {
      int half = week.hoursPerDay();
      if (whole) {
        constraint
            .with("Interval_Start_Day", from < half ? "Morning" : "Afternoon")
            .with("Interval_End_Day", to <= half ? "Morning" : "Afternoon");
      }
      constraint
          .with("Interval_Start_Hour", week.hours().get(from % half))
          .with("Interval_End_Hour", to % half == 0 ? "" : week.hours().get(to % half));
    }
    constraint.with("Max_" + place + "_Changes_Per_Day", moves.limit());
    return true;
  }

  /** Whether it forbids work on two days in a row. */
  static boolean isNew(Load load) {
    return load.kind().equals(Optional.of(Limit.MAX_DAYS_IN_A_ROW)) && load.limit() == 1;
  }

  boolean noTwoDaysInARow(Load load) {
    boolean fits =
        out.isWhole(load.resource(), load.lessons())
            && out.subjectOf(load.resource()).equals("Teacher")
            && load.parts().equals(week.eachDay())
            && load.window().equals(week.all());
    if (fits) {
      on(load.resource(), "NoTwoConsecutiveDays");
    }
    return fits;
  }

  /** Whether the relation is one that FET 6 lacks. */
  static boolean isNew(Pairs pairs) {
    return switch (pairs.relation()) {
      case SAME_START_OR_APART, MIN_GAP_OVER_NOON -> true;
      case MIN_GAP, MIN_GAP_AFTER -> pairs.by() == Partition.WHOLE_DAY;
      default -> false;
    };
  }

  /** Such a relation, if it is hard. */
  boolean pairs(Pairs pairs) {
    List<Integer> first = pairs.first();
    List<Integer> second = pairs.second();
    if (first.isEmpty() || pairs.lessons().size() < 2) {
      return true;
    } else if (pairs.relation() != Spacing.SAME_START_OR_APART) {
      return pause(pairs);
    } else if (!second.isEmpty() || first.stream().map(school::lengthOf).distinct().count() > 1) {
      return false;
    }
    Constraints.activities(out.time("ActivitiesOverlapCompletelyOrDoNotOverlap", Rule.HARD), first);
    return true;
  }

  /** FET has these pauses only between tags, within someone's own lessons. */
  private boolean pause(Pairs pairs) {
    boolean overNoon = pairs.relation() == Spacing.MIN_GAP_OVER_NOON;
    boolean ordered =
        !pairs.second().isEmpty() && Collections.disjoint(pairs.first(), pairs.second());
    boolean fits =
        pairs.relation() == Spacing.MIN_GAP
            ? pairs.second().isEmpty()
            : ordered || (overNoon && pairs.first().equals(pairs.second()));
    Optional<Integer> owner =
        school.resourcesOf(pairs.first().get(0)).stream()
            .filter(resource -> school.lessonsOf(resource).containsAll(pairs.lessons()))
            .findFirst();
    if (!fits || owner.isEmpty() || !week.hasHalfDays()) {
      return false;
    }
    Element constraint =
        on(
            owner.get(),
            "MinGapsBetween"
                + (ordered ? "OrderedPairOfActivityTags" : "ActivityTag")
                + (overNoon ? "BetweenMorningAndAfternoon" : "PerRealDay"));
    constraint.with(ordered ? "First_Activity_Tag" : "Activity_Tag", out.tagFor(pairs.first()));
    if (ordered) {
      constraint.with("Second_Activity_Tag", out.tagFor(pairs.second()));
    }
    constraint.with("MinGaps", pairs.amount());
    return true;
  }
}
