package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.change.Moves.Place;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.jspecify.annotations.Nullable;

/**
 * FET's constraints on teachers and students. Each tag is a subject (one teacher, all teachers, one
 * students set, all students) followed by a measure, so the two are read separately.
 */
final class ResourceRules {
  private static final List<String> SUBJECTS =
      List.of("Teachers", "Teacher", "StudentsSet", "Students");

  /** The conditions that a statement puts on one resource, given its lessons. */
  @FunctionalInterface
  interface Template {
    List<Condition> on(int resource, List<Integer> lessons);
  }

  /** Gives the template for the measure in a tag, or null if it knows no such. */
  @FunctionalInterface
  interface Measures {
    @Nullable Template template(Statement it, String measure, String subject);
  }

  private final School school;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;
  private final Periods always;

  ResourceRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
    always = school.week().all();
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    return read(it, this::template);
  }

  /** The same for the measures of another table. */
  boolean read(Statement it, Measures measures) {
    for (String subject : SUBJECTS) {
      if (it.type().startsWith(subject)) {
        Template template = measures.template(it, it.type().substring(subject.length()), subject);
        if (template == null) {
          return false;
        }
        Rule.Source source = it.source();
        for (int resource : resources(subject, it.element())) {
          for (Condition condition : template.on(resource, school.lessonsOf(resource))) {
            rules.add(new Rule(source, condition, it.weight()));
          }
        }
        return true;
      }
    }
    return false;
  }

  private List<Integer> resources(String subject, Element element) {
    int teachers = catalogue.teachers.list().size();
    return switch (subject) {
      case "Teacher" -> List.of(catalogue.teacherIn(element));
      case "Teachers" -> IntStream.range(0, teachers).boxed().toList();
      case "StudentsSet" -> school.groups().get(catalogue.studentsIn(element)).members();
      default -> IntStream.range(teachers, school.resources().size()).boxed().toList();
    };
  }

  private @Nullable Template template(Statement it, String measure, String subject) {
    Element element = it.element();
    return switch (measure) {
      case "MaxDaysPerWeek" -> load(Limit.MAX_DAYS, it.count("Max_Days_Per_Week"));
      case "MinDaysPerWeek" -> load(Limit.MIN_DAYS, it.count("Minimum_Days_Per_Week"));
      case "MaxGapsPerWeek" -> load(Limit.MAX_GAPS, it.count("Max_Gaps"));
      case "MaxGapsPerDay" -> load(Limit.MAX_GAPS_DAILY, it.count("Max_Gaps"));
      case "EarlyMaxBeginningsAtSecondHour" ->
          load(Limit.MAX_LATE_STARTS, it.count("Max_Beginnings_At_Second_Hour"));
      case "MaxHoursDaily" -> load(Limit.MAX_HOURS_DAILY, it.count("Maximum_Hours_Daily"));
      case "MaxHoursContinuously" -> load(Limit.MAX_RUN, it.count("Maximum_Hours_Continuously"));
      case "MinHoursDaily" ->
          minHours(it, element.flagOf(subject.startsWith("Teacher"), "Allow_Empty_Days"));
      case "MaxSpanPerDay" ->
          load(
              element.flagOf(false, "Allow_One_Day_Exception_of_Plus_One")
                  ? Limit.MAX_SPAN_BUT_ONE
                  : Limit.MAX_SPAN,
              it.count("Max_Span"));
      case "MinRestingHours" ->
          load(
              element.flagOf(true, "Circular") ? Limit.MIN_REST_CIRCULAR : Limit.MIN_REST,
              it.count("Minimum_Resting_Hours"));
      case "IntervalMaxDaysPerWeek" ->
          load(catalogue.intervalIn(element), Limit.MAX_DAYS, it.count("Max_Days_Per_Week"));
      case "MaxHoursDailyInInterval" ->
          load(
              catalogue.intervalIn(element),
              Limit.MAX_HOURS_DAILY,
              it.count("Maximum_Hours_Daily"));
      case "ActivityTagMaxHoursDaily" ->
          tagged(it, load(Limit.MAX_HOURS_DAILY, it.count("Maximum_Hours_Daily")));
      case "ActivityTagMaxHoursContinuously" ->
          tagged(it, load(Limit.MAX_RUN, it.count("Maximum_Hours_Continuously")));
      case "ActivityTagMinHoursDaily" ->
          tagged(it, minHours(it, element.flagOf(false, "Allow_Empty_Days")));
      case "MinGapsBetweenActivityTag" -> tagged(it, minGaps(it.count("MinGaps")));
      case "MinGapsBetweenOrderedPairOfActivityTags" -> orderedTags(it);
      case "MaxBuildingChangesPerDay" ->
          moves(
              Place.BUILDING,
              Moves.Measure.MAX_CHANGES_DAILY,
              it.count("Max_Building_Changes_Per_Day"));
      case "MaxBuildingChangesPerWeek" ->
          moves(
              Place.BUILDING, Moves.Measure.MAX_CHANGES, it.count("Max_Building_Changes_Per_Week"));
      case "MinGapsBetweenBuildingChanges" ->
          moves(
              Place.BUILDING,
              Moves.Measure.MIN_GAP_AT_CHANGE,
              it.count("Min_Gaps_Between_Building_Changes"));
      case "MaxRoomChangesPerDay" ->
          moves(Place.ROOM, Moves.Measure.MAX_CHANGES_DAILY, it.count("Max_Room_Changes_Per_Day"));
      case "MaxRoomChangesPerWeek" ->
          moves(Place.ROOM, Moves.Measure.MAX_CHANGES, it.count("Max_Room_Changes_Per_Week"));
      case "MinGapsBetweenRoomChanges" ->
          moves(
              Place.ROOM,
              Moves.Measure.MIN_GAP_AT_CHANGE,
              it.count("Min_Gaps_Between_Room_Changes"));
      default -> null;
    };
  }

  private Template load(Limit measure, int limit) {
    return load(always, measure, limit);
  }

  private Template load(Periods window, Limit measure, int limit) {
    return load(Partition.DAY, window, measure, limit);
  }

  Template load(Partition by, Periods window, Limit measure, int limit) {
    return (resource, lessons) ->
        lessons.isEmpty() && measure != Limit.MIN_DAYS
            ? List.of()
            : List.of(measure.on(school.week().parts(by), lessons, resource, window, limit));
  }

  private Template minHours(Statement it, boolean allowEmptyDays) {
    int days =
        it.element()
            .countOf("Minimum_Days_With_Tag", allowEmptyDays ? 0 : school.week().dayCount());
    Template hours = load(Limit.MIN_HOURS_DAILY, it.count("Minimum_Hours_Daily"));
    return withDays(hours, Partition.DAY, always, days);
  }

  /** A template, and lessons on at least so many days. */
  Template withDays(Template hours, Partition by, Periods window, int days) {
    Template busyDays = load(by, window, Limit.MIN_DAYS, days);
    return (resource, lessons) -> {
      List<Condition> both = new ArrayList<>(hours.on(resource, lessons));
      if (days > 0) {
        both.addAll(busyDays.on(resource, lessons));
      }
      return both;
    };
  }

  private static Template minGaps(int gaps) {
    return (resource, lessons) ->
        lessons.size() < 2 ? List.of() : List.of(Pairs.among(lessons, Spacing.MIN_GAP, gaps));
  }

  private static Template moves(Place place, Moves.Measure measure, int limit) {
    return (resource, lessons) ->
        lessons.size() < 2
            ? List.of()
            : List.of(new Moves(lessons, resource, place, measure, limit));
  }

  Template tagged(Statement it, Template template) {
    String tag = catalogue.tagIn(it.element());
    return (resource, lessons) -> {
      // In FET, not even a minimum binds those who have no activity with the tag.
      List<Integer> tagged = activities.tagged(tag, lessons);
      return tagged.isEmpty() ? List.of() : template.on(resource, tagged);
    };
  }

  private Template orderedTags(Statement it) {
    String firstTag = catalogue.tags.resolve(it.element().get("First_Activity_Tag"));
    String secondTag = catalogue.tags.resolve(it.element().get("Second_Activity_Tag"));
    int gaps = it.count("MinGaps");
    return (resource, lessons) -> {
      List<Integer> first = activities.tagged(firstTag, lessons);
      List<Integer> second = activities.tagged(secondTag, lessons);
      return first.isEmpty() || second.isEmpty()
          ? List.of()
          : List.of(new Pairs(first, second, Spacing.MIN_GAP_AFTER, gaps));
    };
  }
}
