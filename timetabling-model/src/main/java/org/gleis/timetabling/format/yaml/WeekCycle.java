package org.gleis.timetabling.format.yaml;

import java.util.List;
import java.util.regex.Pattern;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.spi.Week;

/** Reads the names of the A and B weeks, and which lessons of a course are fortnightly. */
final class WeekCycle {
  private static final List<String> ANY = List.of("any", "either");
  private static final List<String> EVERY = List.of("every", "both");

  private static final Pattern HALF = Pattern.compile("\\d{0,5}[.,]50*");

  private WeekCycle() {}

  /** The week with the cycle that the file names, or that one of its lessons implies. */
  static Week addTo(Week week, Node root) {
    Node given = root.get("week").find("weeks");
    if (given == null) {
      boolean implied =
          root.all("lessons").stream().anyMatch(entry -> hasHalf(entry) || namesWeek(entry));
      return implied ? week.withCycle("A", "B") : week;
    }
    List<String> names = given.items().stream().map(Node::text).toList();
    if (names.equals(List.of("1"))) {
      return week;
    } else if (names.equals(List.of("2"))) {
      return week.withCycle("A", "B");
    } else if (names.size() != 2
        || NameIndex.look(names.get(0)).equals(NameIndex.look(names.get(1)))) {
      throw given.error("'weeks' takes two different names, such as [A, B]");
    }
    for (String name : names) {
      if (ANY.contains(NameIndex.look(name)) || EVERY.contains(NameIndex.look(name))) {
        throw given.error(
            "a week cannot be called '" + name + "', which has a meaning in a lesson's 'week'");
      }
    }
    return week.withCycle(names.get(0), names.get(1));
  }

  /** A course's periods a week, which may end in a half. */
  static double periodsOf(Node entry) {
    Node given = entry.get("periods");
    int most = Week.MAX_DAYS * Week.MAX_HOURS;
    return given.isText() && HALF.matcher(given.text().strip()).matches()
        ? given.number(0, most, false)
        : given.integer(0, most);
  }

  /** Whether a course has one fortnightly period beside its weekly ones. */
  static boolean hasHalf(Node entry) {
    return entry.has("periods") && periodsOf(entry) % 1 != 0;
  }

  private static boolean namesWeek(Node entry) {
    return !EVERY.contains(NameIndex.look(entry.textOf("week", EVERY.get(0))));
  }

  /** The week of a course's half period if it has one, and else of all its lessons. */
  static int weekOf(Node entry, Week week) {
    if (week.cycle().isEmpty() && (hasHalf(entry) || namesWeek(entry))) {
      throw entry.error("a fortnightly lesson needs two 'weeks'");
    } else if (!namesWeek(entry)) {
      return hasHalf(entry) ? Lesson.OPEN_WEEK : Lesson.EVERY_WEEK;
    }
    Node given = entry.get("week");
    int index = indexOf(given.text(), week);
    if (index < 0 && !ANY.contains(NameIndex.look(given.text()))) {
      throw given.expected(String.join(", ", week.cycle()) + ", any or every");
    }
    return index < 0 ? Lesson.OPEN_WEEK : index;
  }

  /** The week of this name, or -1. */
  static int indexOf(String name, Week week) {
    return week.cycle().stream().map(NameIndex::look).toList().indexOf(NameIndex.look(name));
  }
}
