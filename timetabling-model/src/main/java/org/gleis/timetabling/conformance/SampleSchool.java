package org.gleis.timetabling.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;

/**
 * Draws a small school without rules that bind. Some have courses, and some of those are ranked.
 */
final class SampleSchool {
  static final int ROOMS = 4;

  private static final int TEACHERS = 3;
  private static final int LESSONS = 7;
  private static final List<String> SUBJECTS = List.of("Maths", "Sport", "Latin");

  private final SplittableRandom random;
  private final Week week;
  private final List<Lesson> lessons = new ArrayList<>();
  private final List<Course> courses = new ArrayList<>();

  private SampleSchool(SplittableRandom random) {
    this.random = random;
    int days = random.nextInt(2, 5);
    int hours = days == 4 ? 3 : random.nextInt(3, 6);
    Periods breaks =
        random.nextInt(3) == 0 ? Periods.of(random.nextInt(days * hours)) : Periods.NONE;
    Week plain = new Week(names("Day ", days), names("", hours), breaks);
    week =
        days < 4
            ? plain
            : random.nextInt(3) == 0
                ? plain.withTerms(2)
                : plain.withWholeDays(names("Whole day ", 2));
  }

  static School draw(SplittableRandom random) {
    return new SampleSchool(random).draw();
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> prefix + number).toList();
  }

  private School draw() {
    List<Resource> resources = new ArrayList<>();
    names("T", TEACHERS)
        .forEach(name -> resources.add(new Resource(name, Resource.Kind.TEACHER, few())));
    List.of("A1", "A2", "B")
        .forEach(name -> resources.add(new Resource(name, Resource.Kind.PUPILS, few())));
    List<Group> groups =
        List.of(
            new Group("A", List.of(TEACHERS, TEACHERS + 1), 20, 0),
            new Group("A1", List.of(TEACHERS), 10, 1),
            new Group("B", List.of(TEACHERS + 2), 15, 0));
    List<Room> rooms =
        List.of(
            new Room("R1", Room.UNLIMITED, "North", List.of(), few(), List.of()),
            new Room("R2", Room.UNLIMITED, "South", List.of(), Periods.NONE, List.of()),
            new Room(
                "R3",
                Room.UNLIMITED,
                random.nextBoolean() ? "North" : "",
                List.of(),
                Periods.NONE,
                List.of()),
            new Room(
                "Hall",
                Room.UNLIMITED,
                "",
                List.of(),
                Periods.NONE,
                List.of(List.of(0, 1), List.of(1, 2))));
    boolean withCourses = random.nextBoolean();
    if (random.nextInt(4) == 0) {
      add(1, List.of(0), 2, "coupled");
      add(random.nextInt(1, 3), List.of(1), 2, "coupled");
    }
    while (lessons.size() < LESSONS) {
      if (withCourses && random.nextInt(4) > 0) {
        addCourse();
      } else {
        add(
            random.nextInt(4) == 0 ? 2 : 1,
            List.of(random.nextInt(TEACHERS)),
            random.nextInt(groups.size()),
            "");
      }
    }
    return new School("Sample", week, resources, groups, rooms, lessons, roomWishes())
        .withCourses(courses)
        .withRanking(withCourses && random.nextInt(3) == 0);
  }

  private void add(int length, List<Integer> teachers, int group, String coupling) {
    String subject = SUBJECTS.get(random.nextInt(SUBJECTS.size()));
    List<String> tags = random.nextBoolean() ? List.of("core") : List.of();
    lessons.add(
        new Lesson(
            "L" + lessons.size(),
            subject,
            length,
            teachers,
            List.of(group),
            10,
            List.of(),
            tags,
            coupling));
  }

  private void addCourse() {
    int teacher = random.nextInt(TEACHERS);
    boolean isOpen = random.nextInt(3) == 0;
    int periods = random.nextInt(1, 4);
    Course.Slot slot =
        isOpen
            ? new Course.Slot("Teacher", SchoolView.NOBODY, List.of(1, 2), periods)
            : new Course.Slot("Teacher", teacher, List.of(), random.nextInt(1, 4));
    int first = lessons.size();
    add(1, isOpen ? List.of() : List.of(teacher), random.nextInt(3), "");
    Lesson like = lessons.get(first);
    while (lessons.size() < first + periods) {
      lessons.add(
          new Lesson(
              "L" + lessons.size(),
              like.subject(),
              1,
              like.teachers(),
              like.groups(),
              like.pupils(),
              List.of(),
              like.tags(),
              ""));
    }
    List<Integer> own = IntStream.range(first, lessons.size()).boxed().toList();
    courses.add(
        new Course(
            "C" + courses.size(), own, List.of(slot), Course.ANY_START, random.nextInt(4) == 0));
  }

  /** Wishes that cost nothing, and only open some rooms to the lessons. */
  private List<Rule> roomWishes() {
    List<List<Integer>> sets = new ArrayList<>(courses.stream().map(Course::lessons).toList());
    IntStream.range(0, lessons.size())
        .filter(lesson -> sets.stream().noneMatch(set -> set.contains(lesson)))
        .boxed()
        .toList()
        .forEach(lesson -> sets.add(List.of(lesson)));
    List<Rule> wishes = new ArrayList<>();
    for (List<Integer> set : sets) {
      for (int room = 0; room < ROOMS; room++) {
        if (random.nextInt(room == ROOMS - 1 ? 6 : 2) == 0) {
          wishes.add(new Rule(new Rule.Source("room", 0), new Derived.InRoom(set, room), 0));
        }
      }
    }
    return wishes;
  }

  private Periods few() {
    return random.nextInt(3) == 0 ? Periods.of(random.nextInt(week.periodCount())) : Periods.NONE;
  }
}
