package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/** FET's time constraints on activities that are listed or filtered. */
final class ActivityRules {
  private final School school;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;

  /** What the rules on days between activities take for a day. */
  private final Partition days;

  ActivityRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
    days = school.week().hasHalfDays() ? Partition.WHOLE_DAY : Partition.DAY;
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    Element element = it.element();
    switch (it.type()) {
      case "ActivityPreferredStartingTime", "ActivityPreferredDay" ->
          rules.add(it.rule(new Times(single(it), catalogue.periodsAt(element), false)));
      case "ActivityPreferredStartingTimes" -> times(it, single(it), false);
      case "ActivityPreferredTimeSlots" -> times(it, single(it), true);
      case "ActivitiesPreferredStartingTimes", "SubactivitiesPreferredStartingTimes" ->
          times(it, filtered(it), false);
      case "ActivitiesPreferredTimeSlots", "SubactivitiesPreferredTimeSlots" ->
          times(it, filtered(it), true);
      case "BreakTimes" -> avoid(it, activities.all());
      case "TeacherNotAvailableTimes", "StudentsSetNotAvailableTimes" -> avoid(it, filtered(it));
      case "MinDaysBetweenActivities" -> minDays(it, days);
      case "MaxDaysBetweenActivities" -> maxDays(it, days, "MaxDays");
      case "MinGapsBetweenActivities" -> among(it, Spacing.MIN_GAP, it.count("MinGaps"));
      case "MaxGapsBetweenActivities" -> among(it, Spacing.MAX_GAP, it.count("MaxGaps"));
      case "ActivitiesSameStartingTime" -> among(it, Spacing.SAME_START, 0);
      case "ActivitiesSameStartingDay" -> among(it, Spacing.SAME_DAY, 0);
      case "ActivitiesSameStartingHour" -> among(it, Spacing.SAME_HOUR, 0);
      case "ActivitiesNotOverlapping" -> among(it, Spacing.NO_OVERLAP, 0);
      case "ActivityTagsNotOverlapping" -> tagsApart(it);
      case "TwoActivitiesConsecutive" -> ordinals(it, 2, Spacing.CONSECUTIVE);
      case "TwoActivitiesOrdered" -> ordinals(it, 2, Spacing.BEFORE);
      case "TwoActivitiesOrderedIfSameDay" -> ordinals(it, 2, Spacing.BEFORE_IF_SAME_DAY);
      case "TwoActivitiesGrouped" -> ordinals(it, 2, Spacing.WITHIN);
      case "ThreeActivitiesGrouped" -> ordinals(it, 3, Spacing.WITHIN);
      case "TwoSetsOfActivitiesOrdered" ->
          between(
              it,
              activities.listedIn(element.get("First_Activities_Ids_Set")),
              activities.listedIn(element.get("Second_Activities_Ids_Set")),
              Spacing.BEFORE);
      case "ActivityEndsStudentsDay" -> edge(it, single(it), Resource.Kind.PUPILS, true);
      case "ActivityEndsTeachersDay" -> edge(it, single(it), Resource.Kind.TEACHER, true);
      case "ActivityBeginsStudentsDay" -> edge(it, single(it), Resource.Kind.PUPILS, false);
      case "ActivityBeginsTeachersDay" -> edge(it, single(it), Resource.Kind.TEACHER, false);
      case "ActivitiesEndStudentsDay" -> edge(it, filtered(it), Resource.Kind.PUPILS, true);
      case "ActivitiesEndTeachersDay" -> edge(it, filtered(it), Resource.Kind.TEACHER, true);
      case "ActivitiesBeginStudentsDay" -> edge(it, filtered(it), Resource.Kind.PUPILS, false);
      case "ActivitiesBeginTeachersDay" -> edge(it, filtered(it), Resource.Kind.TEACHER, false);
      case "ActivitiesOccupyMaxTimeSlotsFromSelection" ->
          occupy(it, Limit.MAX_HOURS, it.count("Max_Number_of_Occupied_Time_Slots"));
      case "ActivitiesOccupyMinTimeSlotsFromSelection" ->
          occupy(it, Limit.MIN_HOURS, it.count("Min_Number_of_Occupied_Time_Slots"));
      case "ActivitiesMaxSimultaneousInSelectedTimeSlots" ->
          simultaneous(it, 0, it.count("Max_Number_of_Simultaneous_Activities"));
      case "ActivitiesMinSimultaneousInSelectedTimeSlots" ->
          simultaneous(it, it.count("Min_Number_of_Simultaneous_Activities"), Integer.MAX_VALUE);
      default -> {
        return false;
      }
    }
    return true;
  }

  private List<Integer> single(Statement it) {
    int lesson = activities.indexOf(it.element().get("Activity_Id"));
    return lesson == Activities.INACTIVE ? List.of() : List.of(lesson);
  }

  private List<Integer> listed(Statement it) {
    return activities.listedIn(it.element());
  }

  private List<Integer> filtered(Statement it) {
    return activities.filteredBy(it.element(), school);
  }

  private void times(Statement it, List<Integer> lessons, boolean everyHour) {
    rules.add(it.rule(new Times(lessons, catalogue.periodsIn(it.element()), everyHour)));
  }

  private void avoid(Statement it, List<Integer> lessons) {
    Periods allowed = school.week().all().without(catalogue.periodsIn(it.element()));
    rules.add(it.rule(new Times(lessons, allowed, true)));
  }

  private void among(Statement it, Spacing relation, int amount) {
    rules.add(it.rule(Pairs.among(listed(it), relation, amount)));
  }

  private void between(Statement it, List<Integer> first, List<Integer> second, Spacing relation) {
    if (!first.isEmpty() && !second.isEmpty()) {
      rules.add(it.rule(new Pairs(first, second, relation, 0)));
    }
  }

  void maxDays(Statement it, Partition by, String tag) {
    rules.add(it.rule(Pairs.among(listed(it), Spacing.MAX_DAYS, it.count(tag)).by(by)));
  }

  // FET holds a soft rule of this type to two conditions that are hard whatever its weight.
  void minDays(Statement it, Partition by) {
    List<Integer> lessons = listed(it);
    int apart = it.count("MinDays");
    rules.add(it.rule(Pairs.among(lessons, Spacing.MIN_DAYS, apart).by(by)));
    if (it.isHard() || apart == 0) {
      return;
    }
    if (lessons.size() > 2) {
      rules.add(it.hardRule(new Count(lessons, school.week().parts(by), 0, 2, true)));
    }
    if (it.element().flagOf(true, Statement.CONSECUTIVE)) {
      rules.add(it.hardRule(Pairs.among(lessons, Spacing.ADJACENT_IF_SAME_DAY, 0).by(by)));
    }
  }

  private void tagsApart(Statement it) {
    List<Integer> tags = catalogue.tags.indicesOf(it.element().all("Activity_Tag"));
    for (int i = 0; i < tags.size(); i++) {
      for (int j = 0; j < i; j++) {
        between(it, tagged(tags.get(j)), tagged(tags.get(i)), Spacing.NO_OVERLAP);
      }
    }
  }

  private List<Integer> tagged(int tag) {
    return activities.tagged(catalogue.tags.list().get(tag));
  }

  private void ordinals(Statement it, int count, Spacing relation) {
    List<Integer> lessons = new ArrayList<>();
    for (String ordinal : List.of("First", "Second", "Third").subList(0, count)) {
      lessons.add(activities.indexOf(it.element().get(ordinal + "_Activity_Id")));
    }
    if (lessons.contains(Activities.INACTIVE)) {
      return;
    }
    if (new TreeSet<>(lessons).size() < count) {
      throw it.element().error("the rule names one activity twice");
    }
    int amount = relation == Spacing.WITHIN ? lessons.stream().mapToInt(school::lengthOf).sum() : 0;
    rules.add(it.ruleOnce(Pairs.among(lessons, relation, amount)));
  }

  /** Each lesson is the last, or the first, of the day for its resources of one kind. */
  private void edge(Statement it, List<Integer> lessons, Resource.Kind kind, boolean last) {
    for (int lesson : lessons) {
      TreeSet<Integer> neighbours = new TreeSet<>();
      for (int resource : school.resourcesOf(lesson)) {
        if (school.resources().get(resource).kind() == kind) {
          neighbours.addAll(school.lessonsOf(resource));
        }
      }
      neighbours.remove(lesson);
      if (!neighbours.isEmpty()) {
        List<Integer> own = List.of(lesson);
        List<Integer> others = List.copyOf(neighbours);
        rules.add(
            it.ruleOnce(
                new Pairs(
                    last ? others : own, last ? own : others, Spacing.BEFORE_IF_SAME_DAY, 0)));
      }
    }
  }

  private void occupy(Statement it, Limit measure, int limit) {
    Periods selected = catalogue.periodsIn(it.element());
    rules.add(it.rule(measure.on(school.week(), listed(it), SchoolView.NOBODY, selected, limit)));
  }

  private void simultaneous(Statement it, int min, int max) {
    List<Periods> slots = catalogue.periodsIn(it.element()).stream().mapToObj(Periods::of).toList();
    boolean allowEmpty = it.element().flagOf(false, "Allow_Empty_Slots");
    rules.add(it.rule(new Count(listed(it), slots, min, max, allowEmpty)));
  }
}
