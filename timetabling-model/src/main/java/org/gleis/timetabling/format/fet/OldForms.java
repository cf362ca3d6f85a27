package org.gleis.timetabling.format.fet;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.xml.Element;

/** Rewrites the types and tags of FET 4 and early FET 5 as FET 7 does when it opens such a file. */
final class OldForms {
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          entry("2ActivitiesConsecutive", "TwoActivitiesConsecutive"),
          entry("2ActivitiesGrouped", "TwoActivitiesGrouped"),
          entry("2ActivitiesOrdered", "TwoActivitiesOrdered"),
          entry("3ActivitiesGrouped", "ThreeActivitiesGrouped"),
          entry("ActivityPreferredTime", "ActivityPreferredStartingTime"),
          entry("ActivityPreferredTimes", "ActivityPreferredStartingTimes"),
          entry("ActivitiesPreferredTimes", "ActivitiesPreferredStartingTimes"),
          entry("MinNDaysBetweenActivities", "MinDaysBetweenActivities"),
          entry("Break", "BreakTimes"),
          entry("TeacherNotAvailable", "TeacherNotAvailableTimes"),
          entry("StudentsSetNotAvailable", "StudentsSetNotAvailableTimes"),
          entry("RoomNotAvailable", "RoomNotAvailableTimes"),
          entry("TeachersNoGaps", "TeachersMaxGapsPerWeek"),
          entry("TeacherNoGaps", "TeacherMaxGapsPerWeek"),
          entry("StudentsNoGaps", "StudentsMaxGapsPerWeek"),
          entry("StudentsSetNoGaps", "StudentsSetMaxGapsPerWeek"),
          entry("StudentsEarly", "StudentsEarlyMaxBeginningsAtSecondHour"),
          entry("StudentsSetEarly", "StudentsSetEarlyMaxBeginningsAtSecondHour"),
          entry("SubjectSubjectTagPreferredRoom", "SubjectActivityTagPreferredRoom"),
          entry("SubjectSubjectTagPreferredRooms", "SubjectActivityTagPreferredRooms"));

  private static final Set<String> ABANDONED =
      Set.of(
          "ActivitiesSameRoom",
          "ActivityEndsDay",
          "MaxBuildingChangesPerDayForStudents",
          "MaxBuildingChangesPerDayForTeachers",
          "MaxRoomChangesPerDayForStudents",
          "MaxRoomChangesPerDayForTeachers",
          "MinimizeNumberOfRoomsForStudents",
          "MinimizeNumberOfRoomsForTeachers",
          "RoomTypeNotAllowedSubjects",
          "StudentsNHoursDaily",
          "StudentsSetNHoursDaily",
          "SubjectRequiresEquipments",
          "SubjectSubjectTagRequireEquipments",
          "TeacherRequiresRoom",
          "TeacherSubjectRequireRoom",
          "TeachersSubgroupsMaxHoursDaily",
          "TeachersSubgroupsNoMoreThanXHoursDaily",
          "TeachersSubjectTagMaxHoursContinuously",
          "TeachersSubjectTagsMaxHoursContinuously");

  /** The types whose days were whole days in FET 5's builds for mornings and afternoons. */
  private static final Pattern ON_WHOLE_DAYS =
      Pattern.compile(
          "(Teachers?|Students(Set)?)(M(ax|in)DaysPerWeek|(ActivityTag)?MaxHoursDaily|Max(Span|RoomChanges)PerDay)");

  private OldForms() {}

  static void update(Element root, Remarks remarks) {
    renameSubjectTags(root, remarks);
    root.all("Hours_List").forEach(list -> dropEndOfDay(list, remarks));
    for (Element activity : Catalogue.entries(root, "Activities_List", "Activity")) {
      for (Element parity : activity.all("Biweekly", "Fortnightly")) {
        remarks.add(parity, "a fortnightly activity is held every week, as in FET");
      }
    }
    Statement.removeFrom(root, constraint -> isAbandoned(constraint, remarks));
    boolean halves = !Mode.buildOf(root).isEmpty() && Mode.of(root) == Mode.MORNINGS_AFTERNOONS;
    for (Element constraint : Statement.elementsIn(root)) {
      updateType(constraint, remarks);
      if (halves) {
        updateDays(constraint, remarks);
      }
      updateWeight(constraint, remarks);
    }
  }

  private static void renameSubjectTags(Element parent, Remarks remarks) {
    for (Element child : parent.children()) {
      if (child.name().startsWith("Subject_Tag")) {
        child.rename(child.name().replace("Subject_Tag", "Activity_Tag"));
        remarks.add(child, "subject tags are read as activity tags");
      }
      renameSubjectTags(child, remarks);
    }
  }

  // An old list may name one hour more than it counts: the time at which the day ends.
  private static void dropEndOfDay(Element list, Remarks remarks) {
    List<Element> names = list.all("Name");
    if (names.size() > 1 && list.countOf("Number", names.size()) == names.size() - 1) {
      Element end = names.get(names.size() - 1);
      list.removeIf(end::equals);
      remarks.add(end, "\"" + end.text() + "\" is the end of the day and no hour, as in FET");
    }
  }

  private static boolean isAbandoned(Element constraint, Remarks remarks) {
    boolean abandoned = ABANDONED.contains(Statement.typeOf(constraint));
    if (abandoned) {
      remarks.add(constraint, "the old type " + constraint.name() + " is ignored, as in FET");
    }
    return abandoned;
  }

  private static void updateType(Element constraint, Remarks remarks) {
    String old = Statement.typeOf(constraint);
    String type = RENAMED.get(old);
    if (type == null) {
      return;
    }
    remarks.add(constraint, "the old type Constraint" + old + " is read as Constraint" + type);
    constraint.rename("Constraint" + type);
    if (old.endsWith("NoGaps")) {
      constraint.with("Max_Gaps", 0);
    } else if (old.endsWith("Early")) {
      constraint.with("Max_Beginnings_At_Second_Hour", 0);
    }
  }

  private static void updateDays(Element constraint, Remarks remarks) {
    String old = constraint.name();
    if (ON_WHOLE_DAYS.matcher(Statement.typeOf(constraint)).matches()) {
      constraint.rename(
          old.replace("DaysPerWeek", "RealDaysPerWeek")
              .replace("PerDay", "PerRealDay")
              .replace("Daily", "DailyRealDays"));
    } else if (old.endsWith("MaxHoursDailyHalfDays")) {
      constraint.rename(old.replace("HalfDays", ""));
    } else {
      return;
    }
    remarks.add(constraint, "the old type " + old + " is read as " + constraint.name());
  }

  private static void updateWeight(Element constraint, Remarks remarks) {
    if (!constraint.all("Weight_Percentage").isEmpty()
        || constraint.all("Weight", "Compulsory").isEmpty()) {
      return;
    }
    boolean compulsory = constraint.flagOf(true, "Compulsory");
    int percent = compulsory ? 100 : 0;
    if (Statement.typeOf(constraint).equals("MinDaysBetweenActivities")) {
      percent = compulsory ? 95 : 0;
      if (constraint.all(Statement.CONSECUTIVE).isEmpty()) {
        constraint.with(Statement.CONSECUTIVE[0], compulsory);
      }
    }
    constraint.with("Weight_Percentage", percent);
    remarks.add(constraint, "a weight of FET 4 is read as " + percent + "%, as in FET");
  }
}
