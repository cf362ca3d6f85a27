package org.gleis.timetabling.format.fet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** The names that a FET file declares, and the look-up of references to them. */
final class Catalogue {
  private static final String[] DAY = {
    "Day", "Preferred_Day", "Preferred_Starting_Day", "Selected_Day"
  };
  private static final String[] HOUR = {
    "Hour", "Preferred_Hour", "Preferred_Starting_Hour", "Selected_Hour"
  };

  final Names days = new Names("day");
  final Names hours = new Names("hour");
  final Names subjects = new Names("subject");
  final Names tags = new Names("activity tag");
  final Names teachers = new Names("teacher");
  final Names buildings = new Names("building");
  final Names rooms = new Names("room");
  final StudentSets students;
  final Mode mode;
  private final Week grid;

  Catalogue(Element root) {
    declareTimes(root.get("Days_List"), "Day", days);
    declareTimes(root.get("Hours_List"), "Hour", hours);
    mode = Mode.of(root);
    Week plain;
    try {
      plain = new Week(days.list(), hours.list(), Periods.NONE);
    } catch (IllegalArgumentException e) {
      boolean daysFit = !days.list().isEmpty() && days.list().size() <= Week.MAX_DAYS;
      throw root.get(daysFit ? "Hours_List" : "Days_List").error(String.valueOf(e.getMessage()));
    }
    grid = mode.divide(plain, root);
    declare(entries(root, "Subjects_List", "Subject"), subjects);
    declare(entries(root, "Activity_Tags_List", "Activity_Tag"), tags);
    declare(entries(root, "Teachers_List", "Teacher"), teachers);
    declare(entries(root, "Buildings_List", "Building"), buildings);
    declare(entries(root, "Rooms_List", "Room"), rooms);
    students = new StudentSets(entries(root, "Students_List", "Year"), teachers.list().size());
  }

  /** The entries of a list that may be missing. */
  static List<Element> entries(Element root, String list, String entry) {
    List<Element> entries = new ArrayList<>();
    for (Element found : root.all(list)) {
      entries.addAll(found.all(entry));
    }
    return entries;
  }

  private static void declare(List<Element> entries, Names names) {
    for (Element entry : entries) {
      names.add(entry.get("Name"));
    }
  }

  // Old files list bare names, and newer ones wrap each.
  private static void declareTimes(Element list, String wrapper, Names names) {
    for (Element entry : list.all(wrapper, "Name")) {
      names.add(entry.isNamed("Name") ? entry : entry.get("Name"));
    }
  }

  /** The week without its breaks. */
  Week grid() {
    return grid;
  }

  /** The periods that a constraint lists, each in a child of its own. */
  Periods periodsIn(Element constraint) {
    if (constraint.find("Start_Hour") != null) {
      return oldRange(constraint);
    }
    BitSet periods = new BitSet();
    for (Element slot :
        constraint.all(
            "Not_Available_Time",
            "Break_Time",
            "Preferred_Time_Slot",
            "Preferred_Starting_Time",
            "Preferred_Time",
            "Selected_Time_Slot")) {
      periods.set(periodOf(slot));
    }
    return Periods.of(periods.stream());
  }

  // Before 5.5 breaks and absences were ranges of one day, whose end hour lies outside them.
  private Periods oldRange(Element constraint) {
    int day = days.indexOf(constraint.get("Day"));
    int from = hours.indexOf(constraint.get("Start_Hour"));
    Element end = constraint.get("End_Hour");
    int to = hours.contains(end.text()) ? hours.indexOf(end) : grid.hoursPerDay();
    if (to < from) {
      throw end.error("the range ends before its start");
    }
    return Periods.range(grid.period(day, from), grid.period(day, to));
  }

  int periodOf(Element slot) {
    return grid.period(days.indexOf(slot.get(DAY)), hours.indexOf(slot.get(HOUR)));
  }

  boolean hasDayAndHour(Element slot) {
    return slot.find(DAY) != null && slot.find(HOUR) != null;
  }

  /** The periods on the element's day and at its hour, either of which may be left open. */
  Periods periodsAt(Element slot) {
    if (hasDayAndHour(slot)) {
      return Periods.of(periodOf(slot));
    }
    if (slot.find(HOUR) == null) {
      return grid.day(days.indexOf(slot.get(DAY)));
    }
    int hour = hours.indexOf(slot.get(HOUR));
    return grid.hoursBetween(hour, hour + 1);
  }

  /** The hours of a constraint's interval, on every day. Its end hour lies outside it. */
  Periods intervalIn(Element constraint) {
    int from = hours.indexOf(constraint.get("Interval_Start_Hour"));
    int to =
        constraint.textOf("Interval_End_Hour").isEmpty()
            ? grid.hoursPerDay()
            : hours.indexOf(constraint.get("Interval_End_Hour"));
    if (to <= from) {
      throw constraint.error("the interval does not end after its start");
    }
    return grid.hoursBetween(from, to);
  }

  int teacherIn(Element constraint) {
    return teachers.indexOf(constraint.get("Teacher", "Teacher_Name"));
  }

  int studentsIn(Element constraint) {
    return students.names.indexOf(constraint.get("Students", "Students_Name"));
  }

  String tagIn(Element constraint) {
    return tags.resolve(constraint.get("Activity_Tag", "Activity_Tag_Name"));
  }
}
