package org.gleis.timetabling.format.fetexport;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.change.Moves;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.room.RoomTimes;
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

  private final Map<List<Integer>, Integer> ownerOf = new HashMap<>();

  PeopleRules(School school, Constraints out) {
    this.school = school;
    this.out = out;
    week = school.week();
    for (Rule rule : school.rules()) {
      if (rule.isHard() && rule.condition() instanceof Load load && asksEveryDay(load)) {
        busyEveryDay.add(load.resource());
      }
    }
    for (int resource = 0; resource < school.resources().size(); resource++) {
      ownerOf.putIfAbsent(school.lessonsOf(resource), resource);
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
      return false;
    }
    return switch (load.kind().orElseThrow()) {
      case MAX_DAYS -> put(load, "MaxDaysPerWeek", "Max_Days_Per_Week", days);
      case MIN_DAYS ->
          teacher
              ? put(load, "MinDaysPerWeek", "Minimum_Days_Per_Week", load.limit())
              : asksEveryDay(load) && minHours(load.resource(), 1);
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
    if (load.kind().orElseThrow() != Limit.MAX_DAYS
        || to == from
        || !load.window().equals(week.hoursBetween(from, to).intersection(days))) {
      return false;
    }
    return put(
        load,
        half + "IntervalMaxDaysPerWeek",
        "Interval_Start_Hour",
        week.hours().get(from),
        "Interval_End_Hour",
        to < week.hoursPerDay() ? week.hours().get(to) : "",
        "Max_Days_Per_Week",
        Math.min(load.limit(), dayCount));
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

  boolean moves(Moves moves, double weight) {
    if (weight != Rule.HARD) {
      return false;
    }
    String place = moves.place() == Moves.Place.ROOM ? "Room" : "Building";
    boolean whole =
        moves.resource() != SchoolView.NOBODY
            && moves.lessons().equals(school.lessonsOf(moves.resource()));
    Integer owner = whole ? Integer.valueOf(moves.resource()) : ownerOf.get(moves.lessons());
    if (moves.place() == Moves.Place.ROOM && moves.measure() == Moves.Measure.MAX_PLACES) {
      Constraints.activities(
              out.space("ActivitiesOccupyMaxDifferentRooms", weight), moves.lessons())
          .with("Max_Number_of_Different_Rooms", moves.limit());
      return true;
    } else if (owner == null
        && moves.equals(
            new Moves(
                moves.lessons(),
                moves.resource(),
                Moves.Place.ROOM,
                Moves.Measure.MIN_GAP_AT_CHANGE,
                1))) {
      Constraints.activities(out.space("ActivitiesSameRoomIfConsecutive", weight), moves.lessons());
      return true;
    }
    String limit =
        switch (moves.measure()) {
          case MAX_CHANGES_DAILY -> "Max_" + place + "_Changes_Per_Day";
          case MAX_CHANGES -> "Max_" + place + "_Changes_Per_Week";
          case MIN_GAP_AT_CHANGE -> "Min_Gaps_Between_" + place + "_Changes";
          case MAX_PLACES -> "";
        };
    if (owner == null || limit.isEmpty()) {
      return false;
    }
    out.space((isTeacher(owner) ? "Teacher" : "StudentsSet") + limit.replace("_", ""), weight)
        .with(isTeacher(owner) ? "Teacher" : "Students", school.resources().get(owner).name())
        .with(limit, moves.limit());
    return true;
  }

  boolean roomTimes(RoomTimes rule, double weight) {
    Integer owner = ownerOf.get(rule.lessons());
    boolean everyone = rule.lessons().size() == school.lessons().size();
    if (!everyone && (owner == null || !isTeacher(owner))) {
      return false;
    }
    Element constraint =
        out.space(everyone ? "RoomNotAvailableTimes" : "TeacherRoomNotAvailableTimes", weight);
    if (!everyone && owner != null) {
      constraint.with("Teacher", school.resources().get(owner).name());
    }
    out.unavailable(constraint.with("Room", school.rooms().get(rule.room()).name()), rule.closed());
    return true;
  }
}
