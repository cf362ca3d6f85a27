package org.gleis.timetabling.format.fetexport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.format.fet.Mode;
import org.gleis.timetabling.format.fet.ModeLimit;
import org.gleis.timetabling.format.fet.ModeRules;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.rule.busy.Limit;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/** The loads that only FET's modes Mornings-Afternoons and Terms can hold. */
final class ModeLoads {
  private final School school;
  private final Week week;
  private final Mode mode;
  private final Constraints out;
  private final PeopleRules people;

  /** By a teacher's name, the most days with lessons in both halves. */
  private final Map<String, Integer> bothHalves = new HashMap<>();

  ModeLoads(School school, Constraints out, PeopleRules people) {
    this.school = school;
    this.out = out;
    this.people = people;
    week = school.week();
    mode = out.mode;
  }

  /** Whether FET has a constraint for a load of one bound, which is then added. */
  boolean add(Load load, double weight) {
    if (mode == Mode.OFFICIAL) {
      return false;
    }
    for (ModeLimit row : ModeLimit.values()) {
      if (fits(row, load) && put(row, load, weight)) {
        return true;
      }
    }
    if (weight != Rule.HARD) {
      return false;
    } else if (!load.window().equals(week.all())) {
      return gapsOfBothHalves(load);
    } else if (load.kind().orElseThrow() == Limit.MAX_BOTH_HALVES) {
      return behave(load);
    } else if (people.asksEveryDay(load)) {
      return people.minHours(load.resource(), 1);
    }
    return mode == Mode.TERMS && occupyTerms(load);
  }

  private boolean fits(ModeLimit row, Load load) {
    Limit kind = load.kind().orElseThrow();
    if (row.range.mode() != mode || load.resource() == SchoolView.NOBODY) {
      return false;
    }
    boolean teacher = people.isTeacher(load.resource());
    return row.existsFor(teacher)
        && (kind == row.limit || (kind == row.excepted() && !row.exceptionTag(teacher).isEmpty()))
        && (!row.tag.isEmpty() || row.fixed == load.limit())
        && load.parts().equals(week.parts(row.range.partition()))
        && load.window().equals(row.range.window(week));
  }

  private boolean put(ModeLimit row, Load load, double weight) {
    boolean tagged = !people.isWhole(load);
    // FET takes only these as wishes, and only the first for a part of someone's lessons.
    if (row != ModeLimit.MAX_HOURS && (tagged || (weight != Rule.HARD && row != ModeLimit.RUN))) {
      return false;
    }
    Element constraint =
        people.on(load.resource(), (tagged ? "ActivityTag" : "") + row.measure, weight);
    boolean teacher = people.isTeacher(load.resource());
    if (teacher && (row.limit == Limit.MAX_LATE_STARTS || row == ModeLimit.TERM_HOURS)) {
      // These types never had the older spelling.
      constraint.get("Teacher_Name").rename("Teacher");
    }
    if (row == ModeLimit.MORNING_HOURS || row == ModeLimit.AFTERNOON_HOURS) {
      // FET insists on a daily minimum beside these.
      people.minHours(load.resource(), 1);
    }
    if (tagged) {
      constraint.with(teacher ? "Activity_Tag_Name" : "Activity_Tag", out.tagFor(load.lessons()));
    }
    if (!row.tag.isEmpty()) {
      constraint.with(
          row.tagFor(teacher),
          Math.min(load.limit(), load.min() > 0 ? Load.NO_MAX : most(row, load)));
    }
    if (!row.exceptionTag(teacher).isEmpty()) {
      constraint.with(row.exceptionTag(teacher), load.kind().orElseThrow() != row.limit);
    }
    if (!row.emptyTag().isEmpty()) {
      constraint.with(row.emptyTag(), true);
    }
    return true;
  }

  /** FET refuses a maximum that no timetable could reach. */
  private int most(ModeLimit row, Load load) {
    return switch (row.limit) {
      case MAX_DAYS, MAX_LATE_STARTS -> week.wholeDays().size();
      case MAX_HOURS, MAX_GAPS -> load.window().size();
      default -> week.periodsPer(row.range.partition());
    };
  }

  /** FET has one constraint for a teacher's limits on each whole day, so all have to be there. */
  private boolean gapsOfBothHalves(Load load) {
    if (!week.hasHalfDays() || !people.isWhole(load) || !people.isTeacher(load.resource())) {
      return false;
    }
    List<Load> eachDay =
        week.parts(Partition.WHOLE_DAY).stream()
            .map(day -> Limit.MAX_GAPS.on(week, load.lessons(), load.resource(), day, load.limit()))
            .toList();
    boolean fits = eachDay.contains(load) && eachDay.stream().allMatch(out::isHard);
    if (fits && load.equals(eachDay.get(0))) {
      people
          .on(load.resource(), "MaxGapsPerMorningAndAfternoon", Rule.HARD)
          .with("Max_Gaps", Math.min(load.limit(), 2 * week.hoursPerDay()));
    }
    return fits;
  }

  private boolean behave(Load load) {
    if (load.limit() >= week.wholeDays().size()) {
      return true;
    } else if (!people.isWhole(load)
        || !people.isTeacher(load.resource())
        || load.limit() >= ModeRules.BEHAVIOURS.size()) {
      return false;
    }
    bothHalves.merge(school.resourceName(load.resource()), load.limit(), Math::min);
    return true;
  }

  private boolean occupyTerms(Load load) {
    if (load.kind().orElseThrow() != Limit.MAX_DAYS
        || !load.parts().equals(week.parts(Partition.TERM))) {
      return false;
    }
    Constraints.activities(out.time("ActivitiesOccupyMaxTerms", Rule.HARD), load.lessons())
        .with("Max_Number_of_Occupied_Terms", Math.min(load.limit(), week.termCount()));
    return true;
  }

  /** Gives each teacher of the list a behaviour, once all loads are added. */
  void addBehaviours(Element teachers) {
    for (Element teacher : week.hasHalfDays() ? teachers.children() : List.<Element>of()) {
      Integer days = bothHalves.get(teacher.textOf("Name"));
      teacher.with(
          ModeRules.BEHAVIOUR,
          days == null ? ModeRules.UNRESTRICTED : ModeRules.BEHAVIOURS.get(days));
    }
  }
}
