package org.gleis.timetabling.format.fet;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.fet.ResourceRules.Template;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.edge.FirstOrLast;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.rule.section.SameSections;
import org.gleis.timetabling.rule.sequence.Sequence;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/** FET's constraints on how activities follow each other: single gaps, changes, ends of the day. */
final class SequenceRules {
  private static final Pattern CHANGES =
      Pattern.compile("Max(Room|Building)ChangesPer(RealDay|(?:Real)?DayInInterval)");
  private static final Pattern ON_HALF_DAYS = Pattern.compile("RealDay|Morning|Afternoon");

  private final School school;
  private final Week week;
  private final Catalogue catalogue;
  private final Activities activities;
  private final List<Rule> rules;
  private final ResourceRules people;

  SequenceRules(School school, Catalogue catalogue, Activities activities, List<Rule> rules) {
    this.school = school;
    this.catalogue = catalogue;
    this.activities = activities;
    this.rules = rules;
    week = school.week();
    people = new ResourceRules(school, catalogue, activities, rules);
  }

  /** Adds the statement's rules, or says that it is not of this kind. */
  boolean read(Statement it) {
    Element element = it.element();
    switch (it.type()) {
      case "ActivityBeginsOrEndsStudentsDay", "ActivityBeginsOrEndsTeachersDay" -> {
        element.get("Activity_Id");
        firstOrLast(it, activities.listedIn(element));
      }
      case "ActivitiesBeginOrEndStudentsDay", "ActivitiesBeginOrEndTeachersDay" ->
          firstOrLast(it, activities.filteredBy(element, school));
      case "ActivitiesMaxHourlySpan" ->
          listed(it, Sequence.Measure.SPAN_OF_HOURS, it.count("MaxHourlySpan"), Partition.DAY);
      case "MaxDaysBetweenEachPairOfConsecutiveActivities" ->
          listed(
              it,
              element.flagOf(true, "Circular")
                  ? Sequence.Measure.DAYS_TO_NEXT_CIRCULAR
                  : Sequence.Measure.DAYS_TO_NEXT,
              it.count("MaxDays"),
              week.hasHalfDays() ? Partition.WHOLE_DAY : Partition.DAY);
      case "ActivitiesOverlapCompletelyOrDoNotOverlap" ->
          rules.add(
              it.rule(Pairs.among(activities.listedIn(element), Spacing.SAME_START_OR_APART, 0)));
      case "TwoSetsOfActivitiesSameSections" -> sameSections(it);
      default -> {
        return people.read(it, this::template);
      }
    }
    return true;
  }

  private @Nullable Template template(Statement it, String measure, String subject) {
    if (!week.hasHalfDays() && ON_HALF_DAYS.matcher(measure).find()) {
      return null;
    }
    return switch (measure) {
      case "MaxSingleGapsInSelectedTimeSlots" ->
          gaps(it, Sequence.Measure.SINGLE_GAPS, catalogue.periodsIn(it.element()));
      case "MaxSingleEarlyGaps" -> gaps(it, Sequence.Measure.SINGLE_EARLY_GAPS, week.all());
      case "MaxSingleEarlyMorningGaps" ->
          gaps(it, Sequence.Measure.SINGLE_EARLY_GAPS, week.mornings());
      case "MaxSingleEarlyAfternoonGaps" ->
          gaps(it, Sequence.Measure.SINGLE_EARLY_GAPS, week.afternoons());
      case "MaxSingleGapsBetweenMorningAndAfternoon" ->
          gaps(it, Sequence.Measure.SINGLE_GAPS_AT_NOON, week.all());
      case "MaxActivityTagChangesPerDay" ->
          tagChanges(
              Sequence.Measure.KIND_CHANGES_PER_DAY, it.count("Max_Activity_Tag_Changes_Per_Day"));
      case "MaxActivityTagChangesPerWeek" ->
          tagChanges(
              Sequence.Measure.KIND_CHANGES_PER_WEEK,
              it.count("Max_Activity_Tag_Changes_Per_Week"));
      case "NoTwoConsecutiveDays" -> noTwoDaysInARow();
      case "MinGapsBetweenActivityTagPerRealDay" ->
          pause(it, "", "", Spacing.MIN_GAP, Partition.WHOLE_DAY);
      case "MinGapsBetweenOrderedPairOfActivityTagsPerRealDay" ->
          pause(it, "First_", "Second_", Spacing.MIN_GAP_AFTER, Partition.WHOLE_DAY);
      case "MinGapsBetweenActivityTagBetweenMorningAndAfternoon" ->
          pause(it, "", "", Spacing.MIN_GAP_OVER_NOON, Partition.DAY);
      case "MinGapsBetweenOrderedPairOfActivityTagsBetweenMorningAndAfternoon" ->
          pause(it, "First_", "Second_", Spacing.MIN_GAP_OVER_NOON, Partition.DAY);
      default -> changes(it, CHANGES.matcher(measure));
    };
  }

  private static Template gaps(Statement it, Sequence.Measure measure, Periods window) {
    int most = it.count("Max_Single_Gaps");
    return each(
        (resource, lessons) ->
            new Sequence(lessons, resource, measure, most, window, Partition.DAY, List.of()));
  }

  private Template tagChanges(Sequence.Measure measure, int most) {
    return each(
        (resource, lessons) -> {
          List<List<Integer>> kinds = activities.byTag(catalogue.tags.list(), lessons);
          return new Sequence(lessons, resource, measure, most, week.all(), Partition.DAY, kinds);
        });
  }

  private Template noTwoDaysInARow() {
    return each(
        (resource, lessons) -> Limit.MAX_DAYS_IN_A_ROW.on(week, lessons, resource, week.all(), 1));
  }

  /** One condition for each resource, unless it has no lessons to bind. */
  private static Template each(BiFunction<Integer, List<Integer>, Condition> maker) {
    return (resource, lessons) -> {
      Condition condition = maker.apply(resource, lessons);
      return condition.lessons().isEmpty() ? List.of() : List.of(condition);
    };
  }

  private Template pause(Statement it, String one, String other, Spacing relation, Partition by) {
    String firstTag = catalogue.tags.resolve(it.element().get(one + "Activity_Tag"));
    String secondTag = catalogue.tags.resolve(it.element().get(other + "Activity_Tag"));
    int gaps = it.count("MinGaps");
    return each(
        (resource, lessons) -> {
          List<Integer> first = activities.tagged(firstTag, lessons);
          List<Integer> second = activities.tagged(secondTag, lessons);
          return new Pairs(
              second.isEmpty() ? second : first,
              first.isEmpty() || relation == Spacing.MIN_GAP ? List.of() : second,
              relation,
              gaps,
              by);
        });
  }

  private @Nullable Template changes(Statement it, Matcher type) {
    if (!type.matches()) {
      return null;
    }
    Moves.Place place = type.group(1).equals("Room") ? Moves.Place.ROOM : Moves.Place.BUILDING;
    int most = it.count("Max_" + type.group(1) + "_Changes_Per_Day");
    Periods window =
        switch (type.group(2)) {
          case "RealDay" -> null;
          case "DayInInterval" -> catalogue.intervalIn(it.element());
          default -> wholeDayInterval(it.element());
        };
    Partition by = type.group(2).startsWith("Real") ? Partition.WHOLE_DAY : Partition.DAY;
    return each(
        (resource, lessons) ->
            new Moves(lessons, resource, place, Moves.Measure.MAX_CHANGES_DAILY, most, window, by));
  }

  /** Each end is an hour of the morning or of the afternoon. The end hour lies outside. */
  private Periods wholeDayInterval(Element constraint) {
    int from = hourOfWholeDay(constraint, "Start");
    int to = hourOfWholeDay(constraint, "End");
    if (to <= from) {
      throw constraint.error("the interval does not end after its start");
    }
    int hours = week.periodsPer(Partition.WHOLE_DAY);
    return Periods.of(week.all().stream().filter(at -> from <= at % hours && at % hours < to));
  }

  private int hourOfWholeDay(Element constraint, String end) {
    Element day = constraint.get("Interval_" + end + "_Day");
    int half = List.of("Morning", "Afternoon").indexOf(day.text().strip());
    if (half < 0) {
      throw day.invalid("Morning or Afternoon");
    }
    String hour = "Interval_" + end + "_Hour";
    return half * week.hoursPerDay()
        + (end.equals("End") && constraint.textOf(hour).isEmpty()
            ? week.hoursPerDay()
            : catalogue.hours.indexOf(constraint.get(hour)));
  }

  private void listed(Statement it, Sequence.Measure measure, int most, Partition by) {
    List<Integer> lessons = activities.listedIn(it.element());
    rules.add(
        it.rule(
            new Sequence(lessons, SchoolView.NOBODY, measure, most, week.all(), by, List.of())));
  }

  /** A lesson may begin the day of some of its pupils, and end that of the others. */
  private void firstOrLast(Statement it, List<Integer> lessons) {
    Resource.Kind kind =
        it.type().endsWith("TeachersDay") ? Resource.Kind.TEACHER : Resource.Kind.PUPILS;
    for (int lesson : lessons) {
      List<List<Integer>> among = school.timetablesWith(lesson, kind);
      if (!among.isEmpty()) {
        rules.add(it.rule(new FirstOrLast(List.of(lesson), among)));
      }
    }
  }

  private void sameSections(Statement it) {
    Element element = it.element();
    List<Integer> first = activities.listedIn(element.get("First_Activities_Ids_Set"));
    List<Integer> second = activities.listedIn(element.get("Second_Activities_Ids_Set"));
    if (first.size() != second.size()) {
      throw element.error("the two sets differ in their numbers of active activities");
    }
    Periods exempt =
        Periods.of(element.all("Exception_Time_Slot").stream().mapToInt(catalogue::periodOf));
    rules.add(it.rule(new SameSections(first, second, week.all().without(exempt))));
  }
}
