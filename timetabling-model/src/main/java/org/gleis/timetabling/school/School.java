package org.gleis.timetabling.school;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A timetabling problem. Besides its rules, these always hold: every lesson has a start; nobody and
 * no room has two lessons at once, or one while unavailable; coupled lessons start together; and a
 * room has the seats and equipment that its lesson needs.
 *
 * <p>In a school with {@link Course courses}, every lesson belongs to one, and nothing holds but
 * the rules, so that even a clash has a cost of its own.
 */
public final class School {
  private final String name;
  private final Week week;
  private final List<Resource> resources;
  private final List<Group> groups;
  private final List<Room> rooms;
  private final List<Lesson> lessons;
  private final List<Rule> rules;
  private final List<Course> courses;
  private final int[] courseOf;
  private final List<List<Integer>> resourcesByLesson;
  private final List<List<Integer>> lessonsByResource;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  public School(
      String name,
      Week week,
      List<Resource> resources,
      List<Group> groups,
      List<Room> rooms,
      List<Lesson> lessons,
      List<Rule> rules) {
    courses = List.of();
    courseOf = new int[0];
    this.name = name;
    this.week = week;
    this.resources = List.copyOf(resources);
    this.groups = List.copyOf(groups);
    this.rooms = List.copyOf(rooms);
    this.lessons = List.copyOf(lessons);
    this.rules = List.copyOf(rules);
    List<List<Integer>> byLesson = new ArrayList<>();
    List<List<Integer>> byResource = new ArrayList<>();
    resources.forEach(resource -> byResource.add(new ArrayList<>()));
    for (Lesson lesson : lessons) {
      TreeSet<Integer> attending = new TreeSet<>(lesson.teachers());
      lesson.groups().forEach(group -> attending.addAll(groups.get(group).members()));
      Integer index = byLesson.size();
      attending.forEach(resource -> byResource.get(resource).add(index));
      byLesson.add(List.copyOf(attending));
    }
    resourcesByLesson = byLesson;
    lessonsByResource = byResource.stream().map(List::copyOf).toList();
  }

  private School(School school, List<Course> courses, List<Rule> rules) {
    this.courses = List.copyOf(courses);
    courseOf = new int[courses.isEmpty() ? 0 : school.lessons.size()];
    for (int course = 0; course < courses.size(); course++) {
      for (int lesson : courses.get(course).lessons()) {
        courseOf[lesson] = course;
      }
    }
    name = school.name;
    week = school.week;
    resources = school.resources;
    groups = school.groups;
    rooms = school.rooms;
    lessons = school.lessons;
    resourcesByLesson = school.resourcesByLesson;
    lessonsByResource = school.lessonsByResource;
    this.rules = List.copyOf(rules);
  }

  /** The same school under other rules. */
  public School withRules(List<Rule> rules) {
    return new School(this, courses, rules);
  }

  /** The same school with all its lessons divided among these courses, or with no courses. */
  public School withCourses(List<Course> courses) {
    return new School(this, courses, rules);
  }

  /** An immutable view of this school that several steps need, made when it is first asked for. */
  public <T> T derived(Class<T> type, Function<School, T> maker) {
    Object view = derived.get(type);
    if (view == null) {
      // Not computeIfAbsent, because one view is made from another.
      view = maker.apply(this);
      derived.put(type, view);
    }
    return type.cast(view);
  }

  public String name() {
    return name;
  }

  public Week week() {
    return week;
  }

  public List<Resource> resources() {
    return resources;
  }

  public List<Group> groups() {
    return groups;
  }

  public List<Room> rooms() {
    return rooms;
  }

  public List<Lesson> lessons() {
    return lessons;
  }

  public List<Rule> rules() {
    return rules;
  }

  public List<Course> courses() {
    return courses;
  }

  public boolean hasCourses() {
    return !courses.isEmpty();
  }

  public int courseOf(int lesson) {
    return courseOf[lesson];
  }

  /** The periods of all its lessons. */
  public int durationOf(Course course) {
    return course.lessons().stream().mapToInt(this::lengthOf).sum();
  }

  public int lengthOf(int lesson) {
    return lessons.get(lesson).length();
  }

  /** The teachers and pupils of a lesson, ascending. */
  public List<Integer> resourcesOf(int lesson) {
    return resourcesByLesson.get(lesson);
  }

  /** The lessons of a resource, ascending. */
  public List<Integer> lessonsOf(int resource) {
    return lessonsByResource.get(resource);
  }

  /** The breaks, and the periods unavailable to a resource, which may be {@link Load#NOBODY}. */
  public Periods closedTo(int resource) {
    return resource == Load.NOBODY
        ? week.breaks()
        : week.breaks().union(resources.get(resource).unavailable());
  }

  /** A lesson in the school's own words, such as "Latin of 7a with T3 (lesson 12)". */
  public String describe(int lesson) {
    Lesson it = lessons.get(lesson);
    String pupils =
        it.groups().stream().map(g -> groups.get(g).name()).collect(Collectors.joining(", "));
    String teachers =
        it.teachers().stream().map(t -> resources.get(t).name()).collect(Collectors.joining(", "));
    return it.subject()
        + (pupils.isEmpty() ? "" : " of " + pupils)
        + (teachers.isEmpty() ? "" : " with " + teachers)
        + " (lesson "
        + it.id()
        + ")";
  }
}
