package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.LessonIds;
import org.gleis.timetabling.school.School;
import org.jspecify.annotations.Nullable;

/** Folds neighbouring lessons that differ only in length into courses, and refers to them. */
final class CourseWriter {
  /** A course; it has no id if its lessons' ids do not stem from one. */
  record Course(Node entry, @Nullable String id, List<Integer> lessons) {}

  private final School school;
  private final List<Course> courses = new ArrayList<>();
  private final Map<Integer, Course> byFirstLesson = new HashMap<>();
  private final Map<String, Set<Integer>> lengthsByCoupling = new HashMap<>();
  private final Set<String> takenIds = new HashSet<>();
  private final LessonIds defaultIds = new LessonIds();

  CourseWriter(School school) {
    this.school = school;
    List<Lesson> lessons = school.lessons();
    for (Lesson lesson : lessons) {
      lengthsByCoupling
          .computeIfAbsent(lesson.coupling(), unused -> new HashSet<>())
          .add(lesson.length());
      takenIds.add(lesson.id());
    }
    int first = 0;
    for (int next = 1; next <= lessons.size(); next++) {
      if (next == lessons.size() || !continues(lessons.get(first), lessons.get(next))) {
        add(first, lessons.subList(first, next));
        first = next;
      }
    }
  }

  private static boolean continues(Lesson first, Lesson next) {
    return first.subject().equals(next.subject())
        && first.teachers().equals(next.teachers())
        && first.groups().equals(next.groups())
        && first.pupils() == next.pupils()
        && first.equipment().equals(next.equipment())
        && first.tags().equals(next.tags())
        && !next.id().endsWith("/1");
  }

  private void add(int firstIndex, List<Lesson> lessons) {
    Lesson first = lessons.get(0);
    List<String> classes =
        first.groups().stream().map(group -> school.groups().get(group).name()).toList();
    Node entry = Node.map();
    putAny(entry, "class", classes);
    entry.put("subject", first.subject());
    putAny(
        entry,
        "teacher",
        first.teachers().stream().map(t -> school.resources().get(t).name()).toList());
    putLengths(entry, lessons.stream().map(Lesson::length).toList());
    putCouplings(entry, lessons.stream().map(Lesson::coupling).toList());
    if (first.pupils()
        != first.groups().stream().mapToLong(g -> school.groups().get(g).size()).sum()) {
      entry.put("pupils", first.pupils());
    }
    putAny(entry, "equipment", first.equipment());
    putAny(entry, "tags", first.tags());

    List<String> ids = lessons.stream().map(Lesson::id).toList();
    String id = stemOf(ids);
    if (id == null || !takenIds.add(id)) {
      id = null;
      entry.put("ids", Node.oneOrMany(ids));
      defaultIds.nextCourse(classes, first.subject());
    } else if (id.equals(defaultIds.peekCourse(classes, first.subject()))) {
      defaultIds.nextCourse(classes, first.subject());
    } else {
      entry.put("id", id);
    }
    Course course =
        new Course(
            entry, id, IntStream.range(firstIndex, firstIndex + lessons.size()).boxed().toList());
    courses.add(course);
    byFirstLesson.put(firstIndex, course);
  }

  private static void putAny(Node entry, String key, List<String> values) {
    if (!values.isEmpty()) {
      entry.put(key, Node.oneOrMany(values));
    }
  }

  private static void putLengths(Node entry, List<Integer> lengths) {
    entry.put("periods", lengths.stream().mapToInt(length -> length).sum());
    int doubles = (int) lengths.stream().takeWhile(length -> length == 2).count();
    if (lengths.stream().skip(doubles).anyMatch(length -> length != 1)) {
      entry.put("split", lengths);
    } else if (doubles > 0) {
      entry.put("doubles", doubles);
    }
  }

  private void putCouplings(Node entry, List<String> labels) {
    String stem = stemOf(labels);
    if (stem != null
        && labels.stream()
            .allMatch(label -> lengthsByCoupling.getOrDefault(label, Set.of()).size() == 1)) {
      entry.put("coupling", stem);
    } else if (labels.stream().anyMatch(label -> !label.isEmpty())) {
      entry.put("couplings", labels);
    }
  }

  /** The X of X/1, X/2 and so on. */
  private static @Nullable String stemOf(List<String> names) {
    String stem = names.get(0).substring(0, Math.max(0, names.get(0).length() - 2));
    return !stem.isEmpty() && Courses.numbered(stem, names).equals(names) ? stem : null;
  }

  List<Node> entries() {
    return courses.stream().map(Course::entry).toList();
  }

  /** The course that has exactly these lessons. */
  @Nullable Course courseOf(List<Integer> lessons) {
    Course course = lessons.isEmpty() ? null : byFirstLesson.get(lessons.get(0));
    return course != null && course.lessons().equals(lessons) ? course : null;
  }

  /** Ids for the lessons in their order, with a course's id for all of its lessons. */
  List<String> idsOf(List<Integer> lessons) {
    List<String> ids = new ArrayList<>();
    int at = 0;
    while (at < lessons.size()) {
      Course course = byFirstLesson.get(lessons.get(at));
      int end = course == null ? at : Math.min(lessons.size(), at + course.lessons().size());
      if (course != null
          && course.id() != null
          && course.lessons().equals(lessons.subList(at, end))) {
        ids.add(course.id());
        at = end;
      } else {
        ids.add(school.lessons().get(lessons.get(at++)).id());
      }
    }
    return ids;
  }
}
