package org.gleis.timetabling.format.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.text.Placeholder;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;

/** Finds the values of a school's open choices in the entries of a timetable file. */
final class ChosenInEntries {
  private final Map<String, Node> byId = new HashMap<>();
  private final boolean exact;

  private ChosenInEntries(List<Node> entries, boolean exact) {
    this.exact = exact;
    entries.stream().filter(it -> it.has("id")).forEach(it -> byId.put(it.get("id").text(), it));
  }

  /**
   * The school as the entries have chosen. If {@code exact}, a value that the school does not allow
   * is kept for the checker to name; otherwise it is dropped.
   */
  static School apply(School open, List<Node> entries, boolean exact) {
    if (open.openChoices().isEmpty()) {
      return open;
    }
    ChosenInEntries reader = new ChosenInEntries(entries, exact);
    // The doubles decide which lesson has which id.
    School split = reader.decide(open, kind -> kind == OpenChoice.Kind.DOUBLES);
    return reader.decide(split, kind -> kind != OpenChoice.Kind.DOUBLES);
  }

  private School decide(School school, Predicate<OpenChoice.Kind> due) {
    return school.allocated(
        school.openChoices().stream()
            .map(it -> due.test(it.kind()) ? valueOf(school, it) : it.value())
            .toList());
  }

  private int valueOf(School school, OpenChoice choice) {
    int value = OpenChoice.UNDECIDED;
    Node first = null;
    for (List<Integer> course : choice.courses()) {
      for (int lesson : course) {
        Node entry = byId.get(school.idOf(lesson));
        int own =
            entry == null
                ? OpenChoice.UNDECIDED
                : switch (choice.kind()) {
                  case DOUBLES ->
                      entry.has("length") ? doublesIn(school, course) : OpenChoice.UNDECIDED;
                  case WEEK -> weekIn(school, entry);
                  case TEACHER -> teacherIn(school, school.lessons().get(lesson), entry);
                };
        if (entry == null
            || own == OpenChoice.UNDECIDED
            || !(exact || choice.options().contains(own))) {
          continue;
        }
        if (first == null) {
          first = entry;
          value = own;
        } else if (exact && own != value) {
          throw entry.error(
              "the lessons %s and %s need the same %s, since they are %s"
                  .formatted(
                      first.get("id").text(),
                      school.idOf(lesson),
                      choice.kind().name().toLowerCase(Locale.ROOT),
                      choice.kind() == OpenChoice.Kind.TEACHER ? "of one course" : "coupled"));
        }
      }
    }
    return value;
  }

  private int doublesIn(School school, List<Integer> course) {
    return (int)
        course.stream()
            .map(school::idOf)
            .map(byId::get)
            .filter(it -> it != null && it.countOf("length", 1) == 2)
            .count();
  }

  private int weekIn(School school, Node entry) {
    int week = entry.has("week") ? WeekCycle.indexOf(entry.get("week").text(), school.week()) : -1;
    if (exact && week < 0 && entry.has("week")) {
      throw entry.get("week").expected(String.join(" or ", school.week().cycle()));
    }
    return week < 0 ? OpenChoice.UNDECIDED : week;
  }

  /** The first that is named beside the teachers whom the lesson always has. */
  private int teacherIn(School school, Lesson lesson, Node entry) {
    List<String> names =
        school.resources().stream()
            .takeWhile(it -> it.kind() == Resource.Kind.TEACHER && it.week() < 1)
            .map(Resource::name)
            .toList();
    for (Node name : entry.all("teacher")) {
      int teacher = names.indexOf(name.text());
      if (teacher < 0 && exact && !Placeholder.DASH.matches(name.text())) {
        throw name.error(
            "there is no teacher '" + name.text() + "'" + Spelling.suggest(name.text(), names));
      } else if (teacher >= 0 && !lesson.teachers().contains(teacher)) {
        return teacher;
      }
    }
    return OpenChoice.UNDECIDED;
  }
}
