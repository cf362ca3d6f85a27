package org.gleis.timetabling.format.fetexport;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** Limits on one teacher or students set. Each method says whether FET has such a constraint. */
final class PeopleRules {
  private final School school;
  private final Week week;
  private final Constraints out;
  private final Set<Integer> busyEveryDay = new HashSet<>();

  PeopleRules(School school, Constraints out) {
    this.school = school;
    this.out = out;
    week = school.week();
    for (Rule rule : school.rules()) {
      if (rule.isHard() && rule.condition() instanceof Load load && asksEveryDay(load)) {
        busyEveryDay.add(load.resource());
      }
    }
  }

  boolean isTeacher(int resource) {
    return school.resources().get(resource).kind() == Resource.Kind.TEACHER;
  }

  boolean isWhole(Load load) {
    return load.resource() != SchoolView.NOBODY
        && load.lessons().equals(school.lessonsOf(load.resource()));
  }

  /** Whether a load is one limit on the days of the week, as those of Official mode are. */
  boolean isOnDays(Load load) {
    return load.kind().isPresent() && load.parts().equals(week.eachDay());
  }

  boolean asksEveryDay(Load load) {
    return load.kind().equals(Optional.of(Limit.MIN_DAYS))
        && load.parts().equals(week.parts(Partition.WHOLE_DAY))
        && load.limit() == week.wholeDays().size()
        && load.window().equals(week.all())
        && isWhole(load)
        && !isTeacher(load.resource());
  }

  boolean load(Load load, double weight) {
    if (load.resource() == SchoolView.NOBODY) {
      return false;
    }
    boolean hard = weight == Rule.HARD;
    if (!load.window().equals(week.all())) {
      return hard && isWhole(load) && interval(load);
    }
    boolean teacher = isTeacher(load.resource());
    int hours = Math.min(load.limit(), week.hoursPerDay());
    int days = Math.min(load.limit(), week.dayCount());
    // FET takes only these two as wishes, and for a part of someone's lessons.
    if (load.kind().orElseThrow() == Limit.MAX_HOURS_DAILY
        || load.kind().orElseThrow() == Limit.MAX_RUN) {
      String what = load.kind().orElseThrow() == Limit.MAX_RUN ? "Continuously" : "Daily";
      Element constraint =
          on(load.resource(), (isWhole(load) ? "" : "ActivityTag") + "MaxHours" + what, weight)
              .with("Maximum_Hours_" + what, hours);
      if (!isWhole(load)) {
        constraint.with(teacher ? "Activity_Tag_Name" : "Activity_Tag", out.tagFor(load.lessons()));
      }
      return true;
    }
    if (!hard || !isWhole(load)) {
      return hard && minimumWithTag(load);
    }
    return switch (load.kind().orElseThrow()) {
      case MAX_DAYS -> put(load, "MaxDaysPerWeek", "Max_Days_Per_Week", days);
      case MIN_DAYS ->
          teacher
              ? put(load, "MinDaysPerWeek", "Minimum_Days_Per_Week", load.limit())
              : asksEveryDay(load) ? minHours(load.resource(), 1) : minimumWithTag(load);
      case MIN_HOURS_DAILY -> load.limit() < 2 || minHours(load.resource(), load.limit());
      case MAX_GAPS ->
          put(load, "MaxGapsPerWeek", "Max_Gaps", Math.min(load.limit(), week.periodCount()));
      case MAX_GAPS_DAILY -> put(load, "MaxGapsPerDay", "Max_Gaps", hours);
      case MAX_LATE_STARTS ->
          !teacher
              && put(load, "EarlyMaxBeginningsAtSecondHour", "Max_Beginnings_At_Second_Hour", days);
      case MAX_SPAN ->
          (teacher || !week.hasHalfDays()) && put(load, "MaxSpanPerDay", "Max_Span", hours);
      case MAX_SPAN_BUT_ONE ->
          teacher
              && put(
                  load,
                  "MaxSpanPerDay",
                  "Max_Span",
                  hours,
                  "Allow_One_Day_Exception_of_Plus_One",
                  true);
      case MIN_REST, MIN_REST_CIRCULAR ->
          !week.hasHalfDays()
              && put(
                  load,
                  "MinRestingHours",
                  "Minimum_Resting_Hours",
                  load.limit(),
                  "Circular",
                  load.kind().orElseThrow() == Limit.MIN_REST_CIRCULAR);
      default -> false;
    };
  }

  private boolean put(Load load, String measure, Object... tagsAndValues) {
    Element constraint = on(load.resource(), measure, Rule.HARD);
    for (int i = 0; i < tagsAndValues.length; i += 2) {
      constraint.with(tagsAndValues[i].toString(), tagsAndValues[i + 1]);
    }
    return true;
  }

  /** The fewest hours on a day, or the fewest days, for some of someone's lessons. */
  private boolean minimumWithTag(Load load) {
    boolean onDays = load.kind().orElseThrow() == Limit.MIN_DAYS;
    if ((!onDays && load.kind().orElseThrow() != Limit.MIN_HOURS_DAILY)
        || load.lessons().isEmpty()) {
      return false;
    } else if (load.limit() < (onDays ? 1 : 2)) {
      return true;
    }
    Element constraint =
        on(load.resource(), "ActivityTagMinHoursDaily", Rule.HARD)
            .with(
                isTeacher(load.resource()) ? "Activity_Tag_Name" : "Activity_Tag",
                out.tagFor(load.lessons()))
            .with("Minimum_Hours_Daily", onDays ? 1 : load.limit());
    if (onDays && load.limit() != week.dayCount()) {
      constraint.with("Minimum_Days_With_Tag", load.limit());
      out.requireFet7();
    } else {
      constraint.with("Allow_Empty_Days", !onDays);
    }
    return true;
  }

  boolean minHours(int resource, int hours) {
    on(resource, "MinHoursDaily", Rule.HARD)
        .with("Minimum_Hours_Daily", hours)
        .with("Allow_Empty_Days", !busyEveryDay.contains(resource));
    return true;
  }

  private boolean interval(Load load) {
    return interval(load, "", week.all())
        || (week.hasHalfDays()
            && (interval(load, "Morning", week.mornings())
                || interval(load, "Afternoon", week.afternoons())));
  }

  private boolean interval(Load load, String half, Periods days) {
    int from = week.hourOf(Math.max(0, load.window().first()));
    int dayCount = days.size() / week.hoursPerDay();
    int to = from + load.window().size() / dayCount;
    boolean onHours = half.isEmpty() && load.kind().orElseThrow() == Limit.MAX_HOURS_DAILY;
    if ((!onHours && load.kind().orElseThrow() != Limit.MAX_DAYS)
        || to == from
        || !load.window().equals(week.hoursBetween(from, to).intersection(days))) {
      return false;
    }
    Element constraint =
        onHours
            ? out.whose(
                out.time(out.subjectOf(load.resource()) + "MaxHoursDailyInInterval", Rule.HARD),
                load.resource())
            : on(load.resource(), half + "IntervalMaxDaysPerWeek", Rule.HARD);
    constraint
        .with("Interval_Start_Hour", week.hours().get(from))
        .with("Interval_End_Hour", to < week.hoursPerDay() ? week.hours().get(to) : "")
        .with(
            onHours ? "Maximum_Hours_Daily" : "Max_Days_Per_Week",
            Math.min(load.limit(), onHours ? to - from : dayCount));
    if (onHours) {
      out.requireFet7();
    }
    return true;
  }

  Element on(int resource, String measure, double weight) {
    boolean teacher = isTeacher(resource);
    return out.time((teacher ? "Teacher" : "StudentsSet") + measure, weight)
        .with(teacher ? "Teacher_Name" : "Students", school.resources().get(resource).name());
  }

  /** FET has a pause after lessons only between two tags, within someone's own lessons. */
  boolean pauseAfter(Pairs pairs, double weight) {
    if (weight != Rule.HARD
        || pairs.first().isEmpty()
        || pairs.second().isEmpty()
        || !Collections.disjoint(pairs.first(), pairs.second())) {
      return false;
    }
    for (int resource : school.resourcesOf(pairs.first().get(0))) {
      if (school.lessonsOf(resource).containsAll(pairs.lessons())) {
        out.time(
                (isTeacher(resource) ? "Teacher" : "StudentsSet")
                    + "MinGapsBetweenOrderedPairOfActivityTags",
                weight)
            .with(
                isTeacher(resource) ? "Teacher" : "Students",
                school.resources().get(resource).name())
            .with("First_Activity_Tag", out.tagFor(pairs.first()))
            .with("Second_Activity_Tag", out.tagFor(pairs.second()))
            .with("MinGaps", pairs.amount());
        return true;
      }
    }
    return false;
  }
}
