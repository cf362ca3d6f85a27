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
import org.gleis.timetabling.school.OpenChoice;
import org.gleis.timetabling.school.School;

/** The entries under {@code lessons}. Each is a course, which stands for its lessons of a week. */
final class Courses {
  static final int MAX_LESSONS = 100_000;

  /** An entry and the indices of its lessons. */
  record Course(Node entry, List<Integer> lessons) {}

  final List<Course> all = new ArrayList<>();
  final List<Lesson> lessons = new ArrayList<>();

  /** The lessons that the id of a course or of a lesson stands for. */
  final Map<String, List<Integer>> byId = new HashMap<>();

  final CourseChoices choices;
  private final Roster roster;
  private final LessonIds defaultIds = new LessonIds();
  private final Map<String, Course> firstCoupled = new HashMap<>();
  private final List<Integer> courseOf = new ArrayList<>();

  Courses(Node root, Roster roster, List<Integer> allocation) {
    this.roster = roster;
    choices = new CourseChoices(root.get("lessons").items(), allocation);
    Set<String> keys = roster.keys.ofCourse();
    root.get("lessons").items().forEach(entry -> read(entry, keys));
  }

  /** Lessons that belong to no course make one if they have the same subject and people. */
  Courses(School school, Roster roster) {
    this.roster = roster;
    choices = new CourseChoices(List.of(), List.of());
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
    List<Integer> groups = roster.divisions.attending(entry);
    String subject = entry.get("subject").text();
    Node ofSubject = subjectEntry(entry.get("subject"));
    long seats = groups.stream().mapToLong(roster.divisions::sizeOf).sum();
    int pupils = entry.countOf("pupils", (int) Math.min(seats, Integer.MAX_VALUE));
    List<String> equipment = (entry.has("equipment") ? entry : ofSubject).textsOf("equipment");
    Set<String> tags = new LinkedHashSet<>(ofSubject.textsOf("tags"));
    tags.addAll(entry.textsOf("tags"));

    List<Integer> doubles = choices.doublesOf(entry);
    List<Integer> lengths = chooseLengths(entry, doubles);
    List<Integer> indices = nextIndices(lengths.size());
    List<String> couplings = couplings(new Course(entry, indices), lengths);
    List<Integer> teachers = chooseTeachers(entry, indices);
    List<Integer> weeks = chooseWeeks(entry, indices, lengths(entry, doubles.get(0)).size());
    String id =
        entry.has("id")
            ? entry.get("id").text()
            : defaultIds.nextCourse(groups.stream().map(roster.classes::name).toList(), subject);
    List<String> ids =
        entry.has("ids") ? eachLesson(entry.get("ids"), lengths) : numbered(id, lengths);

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
              couplings.get(k),
              weeks.get(k)));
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

  /** The weekly lessons, doubles first, and then the one of a half period. */
  private List<Integer> lengths(Node entry, int doubles) {
    List<Integer> lengths = new ArrayList<>();
    if (entry.has("split")) {
      refuseBoth(entry, "split", "doubles");
      entry
          .all("split")
          .forEach(length -> lengths.add(length.integer(1, roster.week.hoursPerDay())));
      int sum = lengths.stream().mapToInt(length -> length).sum();
      if (entry.has("periods") && (int) WeekCycle.periodsOf(entry) != sum) {
        throw entry.error("'split' adds up to " + sum + ", unlike 'periods'");
      }
    } else {
      int periods = (int) WeekCycle.periodsOf(entry);
      if (doubles > 0 && roster.week.hoursPerDay() < 2) {
        throw entry.get("doubles").error("a double does not fit in a day of one period");
      }
      lengths.addAll(Collections.nCopies(Math.min(doubles, periods / 2), 2));
      lengths.addAll(Collections.nCopies(periods - 2 * lengths.size(), 1));
    }
    if (WeekCycle.hasHalf(entry)) {
      lengths.add(1);
    }
    if (lessons.size() + lengths.size() > MAX_LESSONS) {
      throw entry.error("the school has over " + MAX_LESSONS + " lessons");
    }
    return lengths;
  }

  /** The lengths of a course's lessons, under the number of doubles that is chosen for it. */
  private List<Integer> chooseLengths(Node entry, List<Integer> doubles) {
    int most = doubles.get(doubles.size() - 1);
    if (doubles.size() == 1) {
      return lengths(entry, most);
    }
    for (String key : List.of("ids", "couplings")) {
      if (entry.has(key)) {
        throw entry.get(key).error("'" + key + "' needs a fixed number of doubles, not a range");
      }
    }
    String label = entry.textOf("coupling", "");
    OpenChoice choice =
        choices.of(OpenChoice.Kind.DOUBLES, label.isEmpty() ? all.size() : label, doubles);
    List<Integer> lengths =
        lengths(entry, choice.value() == OpenChoice.UNDECIDED ? most : choice.value());
    choice.courses().add(nextIndices(lengths.size()));
    return lengths;
  }

  private List<Integer> nextIndices(int count) {
    return IntStream.range(lessons.size(), lessons.size() + count).boxed().toList();
  }

  private List<Integer> chooseTeachers(Node entry, List<Integer> indices) {
    List<Integer> teachers = new ArrayList<>(roster.teachers.names.indicesOf(entry.all("teacher")));
    List<Integer> candidates = roster.teachers.names.indicesOf(entry.all("teacher_from"));
    if (!Collections.disjoint(teachers, candidates)) {
      throw entry
          .get("teacher_from")
          .error("whoever is the course's 'teacher' cannot also be in 'teacher_from'");
    } else if (!candidates.isEmpty() && !indices.isEmpty()) {
      OpenChoice choice = choices.of(OpenChoice.Kind.TEACHER, all.size(), candidates);
      choice.courses().add(indices);
      if (choice.value() != OpenChoice.UNDECIDED) {
        teachers.add(choice.value());
      }
    }
    return teachers;
  }

  /**
   * The week of each lesson. Coupled lessons choose theirs together. Choices are made for the
   * {@code most} lessons that the course may have, so that they are the same for any number of
   * doubles.
   */
  private List<Integer> chooseWeeks(Node entry, List<Integer> indices, int most) {
    int week = WeekCycle.weekOf(entry, roster.week);
    boolean half = WeekCycle.hasHalf(entry);
    List<Integer> weeks = new ArrayList<>(Collections.nCopies(indices.size(), Lesson.EVERY_WEEK));
    for (int k = half ? most - 1 : 0; k < most && week != Lesson.EVERY_WEEK; k++) {
      int at = half ? indices.size() - 1 : k;
      int chosen = week;
      if (week == Lesson.OPEN_WEEK) {
        String stem = entry.textOf("coupling", "");
        String label =
            entry.has("couplings")
                ? entry.all("couplings").get(k).text()
                : stem.isEmpty() ? "" : LessonIds.numbered(stem, k);
        OpenChoice choice =
            choices.of(
                OpenChoice.Kind.WEEK,
                label.isEmpty() ? List.of(all.size(), k) : label,
                List.of(0, 1));
        choice.courses().add(at < indices.size() ? List.of(indices.get(at)) : List.of());
        chosen = choice.value() == OpenChoice.UNDECIDED ? week : choice.value();
      }
      if (at < indices.size()) {
        weeks.set(at, chosen);
      }
    }
    return weeks;
  }

  private List<String> couplings(Course course, List<Integer> lengths) {
    Node entry = course.entry();
    refuseBoth(entry, "coupling", "couplings");
    if (entry.has("couplings")) {
      return eachLesson(entry.get("couplings"), lengths);
    }
    String label = entry.textOf("coupling", "");
    if (label.isEmpty()) {
      return Collections.nCopies(lengths.size(), "");
    }
    Course first = firstCoupled.getOrDefault(label, new Course(entry, List.of()));
    List<Integer> firstLengths =
        first.lessons().stream().map(it -> lessons.get(it).length()).toList();
    int shared = Math.min(lengths.size(), firstLengths.size());
    if (!lengths.subList(0, shared).equals(firstLengths.subList(0, shared))) {
      throw entry.error(
          "the coupling '%s' joins lessons of the lengths %s with those of %s on line %s; give both the same doubles"
              .formatted(label, lengths, firstLengths, first.entry().line()));
    }
    if (lengths.size() > firstLengths.size()) {
      firstCoupled.put(label, course);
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
