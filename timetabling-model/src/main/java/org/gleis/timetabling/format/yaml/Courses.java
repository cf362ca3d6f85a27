package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.LessonIds;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;

/** The entries under {@code lessons}. Each is a course, which stands for its lessons of a week. */
final class Courses {
  static final int MAX_LESSONS = 100_000;

  /** An entry and the indices of its lessons. */
  record Course(Node entry, List<Integer> lessons) {}

  final List<Course> all = new ArrayList<>();
  final List<Lesson> lessons = new ArrayList<>();

  /** The lessons that the id of a course or of a lesson stands for. */
  final Map<String, List<Integer>> byId = new HashMap<>();

  private final Roster roster;
  private final LessonIds defaultIds = new LessonIds();
  private final Map<String, Node> firstCoupled = new HashMap<>();
  private final List<Integer> courseOf = new ArrayList<>();

  Courses(Node root, Roster roster) {
    this.roster = roster;
    Set<String> keys = roster.keys.ofCourse();
    root.get("lessons").items().forEach(entry -> read(entry, keys));
  }

  /** Lessons that belong to no course make one if they have the same subject and people. */
  Courses(School school, Roster roster) {
    this.roster = roster;
    lessons.addAll(school.lessons());
    Map<Object, Integer> numbers = new HashMap<>();
    for (int index = 0; index < lessons.size(); index++) {
      Lesson lesson = lessons.get(index);
      byId.put(lesson.id(), List.of(index));
      Object alike =
          school.courseOf(index) >= 0
              ? school.courseOf(index)
              : List.of(
                  lesson.subject(), Set.copyOf(lesson.teachers()), Set.copyOf(lesson.groups()));
      courseOf.add(numbers.computeIfAbsent(alike, key -> numbers.size()));
    }
    school.courses().forEach(course -> byId.put(course.id(), course.lessons()));
  }

  int courseOf(int lesson) {
    return courseOf.get(lesson);
  }

  private void read(Node entry, Set<String> keys) {
    entry.allow(keys);
    List<Integer> groups = roster.classes.names.indicesOf(entry.all("class"));
    List<Integer> teachers = roster.teachers.names.indicesOf(entry.all("teacher"));
    String subject = entry.get("subject").text();
    Node ofSubject = subjectEntry(entry.get("subject"));
    long seats = groups.stream().mapToLong(roster::sizeOf).sum();
    int pupils = entry.countOf("pupils", (int) Math.min(seats, Integer.MAX_VALUE));
    List<String> equipment = (entry.has("equipment") ? entry : ofSubject).textsOf("equipment");
    Set<String> tags = new LinkedHashSet<>(ofSubject.textsOf("tags"));
    tags.addAll(entry.textsOf("tags"));

    List<Integer> lengths = lengths(entry);
    List<String> couplings = couplings(entry, lengths);
    String id =
        entry.has("id")
            ? entry.get("id").text()
            : defaultIds.nextCourse(groups.stream().map(roster.classes::name).toList(), subject);
    List<String> ids =
        entry.has("ids") ? eachLesson(entry.get("ids"), lengths) : numbered(id, lengths);
    List<Integer> indices =
        IntStream.range(lessons.size(), lessons.size() + lengths.size()).boxed().toList();
    for (int k = 0; k < lengths.size(); k++) {
      name(ids.get(k), List.of(lessons.size()), entry);
      lessons.add(
          new Lesson(
              ids.get(k),
              subject,
              lengths.get(k),
              teachers,
              groups,
              pupils,
              equipment,
              List.copyOf(tags),
              couplings.get(k)));
      courseOf.add(all.size());
    }
    if (entry.has("id") || !entry.has("ids")) {
      name(id, indices, entry);
    }
    all.add(new Course(entry, indices));
  }

  private Node subjectEntry(Node subject) {
    return roster.subjects.entry(roster.subjects.names.indexOf(subject));
  }

  private void name(String id, List<Integer> named, Node entry) {
    if (byId.put(id, named) != null) {
      throw entry.error("the id '" + id + "' is taken; give this entry another with 'id'");
    }
  }

  private List<Integer> lengths(Node entry) {
    List<Integer> lengths = new ArrayList<>();
    if (entry.has("split")) {
      refuseBoth(entry, "split", "doubles");
      entry
          .all("split")
          .forEach(length -> lengths.add(length.integer(1, roster.week.hoursPerDay())));
      int sum = lengths.stream().mapToInt(length -> length).sum();
      if (entry.countOf("periods", sum) != sum) {
        throw entry.error("'split' adds up to " + sum + ", unlike 'periods'");
      }
    } else {
      int periods = entry.get("periods").integer(0, Week.MAX_DAYS * Week.MAX_HOURS);
      int doubles = entry.countOf("doubles", 0);
      if (doubles > periods / 2) {
        throw entry
            .get("doubles")
            .error(doubles + " doubles do not fit in " + periods + " periods");
      } else if (doubles > 0 && roster.week.hoursPerDay() < 2) {
        throw entry.get("doubles").error("a double does not fit in a day of one period");
      }
      lengths.addAll(Collections.nCopies(doubles, 2));
      lengths.addAll(Collections.nCopies(periods - 2 * doubles, 1));
    }
    if (lessons.size() + lengths.size() > MAX_LESSONS) {
      throw entry.error("the school has over " + MAX_LESSONS + " lessons");
    }
    return lengths;
  }

  private List<String> couplings(Node entry, List<Integer> lengths) {
    refuseBoth(entry, "coupling", "couplings");
    if (entry.has("couplings")) {
      return eachLesson(entry.get("couplings"), lengths);
    }
    String label = entry.textOf("coupling", "");
    if (label.isEmpty()) {
      return Collections.nCopies(lengths.size(), "");
    }
    Node first = firstCoupled.computeIfAbsent(label, unused -> entry);
    List<Integer> firstLengths = lengths(first);
    int shared = Math.min(lengths.size(), firstLengths.size());
    if (!lengths.subList(0, shared).equals(firstLengths.subList(0, shared))) {
      throw entry.error(
          "the coupling '%s' joins lessons of the lengths %s with those of %s on line %s; give both the same doubles"
              .formatted(label, lengths, firstLengths, first.line()));
    }
    if (lengths.size() > firstLengths.size()) {
      firstCoupled.put(label, entry);
    }
    return numbered(label, lengths);
  }

  private static void refuseBoth(Node entry, String one, String other) {
    if (entry.has(one) && entry.has(other)) {
      throw entry.error("give '" + one + "' or '" + other + "', not both");
    }
  }

  static List<String> numbered(String stem, List<?> lessons) {
    return IntStream.range(0, lessons.size()).mapToObj(k -> LessonIds.numbered(stem, k)).toList();
  }

  private static List<String> eachLesson(Node given, List<Integer> lengths) {
    if (given.items().size() != lengths.size()) {
      throw given.error(
          "'%s' needs an item for each of the %s lessons, but has %s"
              .formatted(given.key().text(), lengths.size(), given.items().size()));
    }
    return given.items().stream().map(Node::text).toList();
  }
}
