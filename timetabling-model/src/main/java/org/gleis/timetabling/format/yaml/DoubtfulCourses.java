package org.gleis.timetabling.format.yaml;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gleis.timetabling.format.text.Placeholder;
import org.gleis.timetabling.school.Lesson;

/** Warns of entries under {@code lessons} that are allowed but probably not meant. */
final class DoubtfulCourses {
  private final Courses courses;
  private final Consumer<String> warnings;
  private final Multiset<String> coupled = HashMultiset.create();
  private final Set<String> labels = new HashSet<>();
  private final Map<String, String> labelsBySkeleton = new HashMap<>();
  private final Map<List<Object>, Node> firstAlike = new HashMap<>();

  private DoubtfulCourses(Courses courses, Consumer<String> warnings) {
    this.courses = courses;
    this.warnings = warnings;
    courses.lessons.forEach(lesson -> coupled.add(lesson.coupling()));
  }

  static void warn(Courses courses, Consumer<String> warnings) {
    DoubtfulCourses doubts = new DoubtfulCourses(courses, warnings);
    for (Courses.Course course : courses.all) {
      if (!course.lessons().isEmpty()) {
        doubts.checkCoupling(course.entry(), courses.lessons.get(course.lessons().get(0)));
        doubts.checkRepetition(course);
      }
    }
  }

  private void checkCoupling(Node entry, Lesson first) {
    String label = entry.textOf("coupling", "");
    if (label.isEmpty() || !labels.add(label)) {
      return;
    }
    String similar = labelsBySkeleton.putIfAbsent(DoubtfulNames.skeleton(label), label);
    if (similar != null) {
      warnings.accept(
          entry.remark("'%s' and '%s' are taken as two couplings".formatted(similar, label)));
    } else if (coupled.count(first.coupling()) == 1) {
      warnings.accept(
          entry.remark("no other course has the coupling '" + label + "', so it has no effect"));
    } else if (label.equals("0")
        || Stream.of(Placeholder.values()).anyMatch(it -> it.matches(label))) {
      warnings.accept(
          entry.remark(
              "'%s' is taken as the label of one coupling, so all %s courses that have it run side by side"
                  .formatted(label, coupled.count(first.coupling()))));
    }
  }

  /** A row may be pasted twice, or be written once for each teacher of a team. */
  private void checkRepetition(Courses.Course course) {
    Node entry = course.entry();
    // Coupled courses with a choice of teachers get different ones.
    if (entry.has("id")
        || entry.has("ids")
        || (entry.has("teacher_from") && entry.has("coupling"))) {
      return;
    }
    List<Lesson> lessons = course.lessons().stream().map(courses.lessons::get).toList();
    Lesson lesson = lessons.get(0);
    boolean toldByTeacher = lesson.groups().isEmpty() || !lesson.coupling().isEmpty();
    List<Object> key =
        List.of(
            Set.copyOf(lesson.groups()),
            lesson.subject(),
            lessons.stream().map(Lesson::length).toList(),
            lesson.coupling(),
            lessons.stream().map(Lesson::week).toList(),
            toldByTeacher ? Set.copyOf(lesson.teachers()) : Set.of());
    Node first = firstAlike.putIfAbsent(key, entry);
    if (first != null) {
      boolean same =
          Set.copyOf(first.textsOf("teacher")).equals(Set.copyOf(entry.textsOf("teacher")));
      warnings.accept(
          entry.remark(
              "this repeats the %s of line %s%s, and the periods of both are taught; %s"
                  .formatted(
                      lesson.subject(),
                      first.line(),
                      same ? "" : " with another teacher",
                      same
                          ? "if that is meant, give one an id"
                          : "name both teachers in one course for a team, couple the courses for"
                              + " groups side by side, or give one an id if that is meant")));
    }
  }
}
