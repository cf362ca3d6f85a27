package org.gleis.timetabling.school;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/**
 * A timetabling problem. Besides its rules, these always hold: every lesson has a start; nobody and
 * no room has two lessons at once, or one while unavailable; coupled lessons start together; and a
 * room has the seats and equipment that its lesson needs.
 *
 * <p>Any of its lessons may belong to a {@link Course}, whose split or staff is open. And its hard
 * rules may be {@linkplain #isRanked ranked}.
 */
public final class School implements SchoolView {
  private final String name;
  private final Week week;
  private final List<Resource> resources;
  private final List<Group> groups;
  private final List<Room> rooms;
  private final List<Lesson> lessons;
  private final List<Rule> rules;
  private final Attendance attendance;
  private final boolean isRanked;
  private final @Nullable Pruners pruners;
  private final @Nullable Blueprint blueprint;
  private volatile @Nullable School lastAllocated;
  private final Map<Class<?>, Supplier<?>> derived = new ConcurrentHashMap<>();

  public School(
      String name,
      Week week,
      List<Resource> resources,
      List<Group> groups,
      List<Room> rooms,
      List<Lesson> lessons,
      List<Rule> rules) {
    this.name = name;
    this.week = week;
    this.resources = List.copyOf(resources);
    this.groups = List.copyOf(groups);
    this.rooms = List.copyOf(rooms);
    this.lessons = List.copyOf(lessons);
    this.rules = List.copyOf(rules);
    attendance = new Attendance(resources, groups, lessons, List.of());
    isRanked = false;
    pruners = null;
    blueprint = null;
  }

  private School(
      School school,
      Attendance attendance,
      List<Rule> rules,
      boolean isRanked,
      @Nullable Pruners pruners,
      @Nullable Blueprint blueprint) {
    this.blueprint = blueprint;
    name = school.name;
    week = school.week;
    resources = school.resources;
    groups = school.groups;
    rooms = school.rooms;
    lessons = school.lessons;
    this.attendance = attendance;
    this.rules = List.copyOf(rules);
    this.isRanked = isRanked;
    this.pruners = pruners;
  }

  /** The same school under other rules. Any open choices stay as they are made, for good. */
  public School withRules(List<Rule> other) {
    return new School(this, attendance, other, isRanked, pruners, null);
  }

  /** The same school with other courses. The lessons of one that is not split last one period. */
  public School withCourses(List<Course> courses) {
    Attendance other = new Attendance(resources, groups, lessons, courses);
    return new School(this, other, rules, isRanked, pruners, null);
  }

  /** The same school with its hard rules {@linkplain #isRanked ranked}, or not. */
  public School withRanking(boolean ranked) {
    return new School(this, attendance, rules, ranked, pruners, null);
  }

  /** The same school with the pruners of the plugins that its rules were read with. */
  public School withPruners(Pruners other) {
    return new School(this, attendance, rules, isRanked, other, blueprint);
  }

  /** The same school with what it was read from. */
  public School withBlueprint(Blueprint other) {
    return new School(this, attendance, rules, isRanked, pruners, other);
  }

  public @Nullable Blueprint blueprint() {
    return blueprint;
  }

  /** What it leaves to Gleis before any lesson is placed. */
  public List<OpenChoice> openChoices() {
    return blueprint == null ? List.of() : blueprint.choices();
  }

  /** The value of each open choice. */
  public List<Integer> allocation() {
    return openChoices().stream().map(OpenChoice::value).toList();
  }

  /** The same school with a value for each open choice, or as it is if none is given. */
  public School allocated(List<Integer> values) {
    if (blueprint == null || values.isEmpty() || values.equals(allocation())) {
      return this;
    }
    School other = lastAllocated;
    if (other == null || !values.equals(other.allocation())) {
      other = blueprint.school(values);
      lastAllocated = other;
    }
    return other;
  }

  /**
   * This school, which has each person once and no rules, with a {@link Fortnight} of resources.
   */
  public School unfolded() {
    return week.cycle().isEmpty() ? this : withResources(Fortnight.unfold(this), rules);
  }

  /** The school with each person once, to show or to select from. It must not be checked. */
  public School folded() {
    if (week.cycle().isEmpty()) {
      return this;
    }
    List<Resource> persons = Fortnight.fold(resources);
    return withResources(
        persons, rules.stream().filter(it -> it.condition().resource() < persons.size()).toList());
  }

  private School withResources(List<Resource> others, List<Rule> otherRules) {
    return new School(name, week, others, groups, rooms, lessons, otherRules)
        .withPruners(pruners());
  }

  /** The teacher or pupils for whom a resource stands, as lessons and groups number them. */
  public int personOf(int resource) {
    return attendance.fortnight.personOf(resource);
  }

  /** The resource that stands for a person in a week. */
  public int resourceIn(int person, int weekOfCycle) {
    return attendance.fortnight.inWeek(person, weekOfCycle);
  }

  /** Each week of the cycle, or just {@link Lesson#EVERY_WEEK} if all weeks are alike. */
  public List<Integer> weeks() {
    return lessons.stream().allMatch(Lesson::isWeekly) ? List.of(Lesson.EVERY_WEEK) : List.of(0, 1);
  }

  /** Such as " in week A", to follow a name; empty for anything but one week. */
  public String inWeek(int weekOfCycle) {
    return weekOfCycle < 0 ? "" : " in week " + week.cycle().get(weekOfCycle);
  }

  /** An immutable view of this school that several steps need, made when it is first asked for. */
  public <T> T derived(Class<T> type, Function<School, T> maker) {
    // It is made outside the map's lock, because one view is made from another.
    return type.cast(
        derived.computeIfAbsent(type, it -> Suppliers.memoize(() -> maker.apply(this))).get());
  }

  public String name() {
    return name;
  }

  @Override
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

  /**
   * Whether a timetable that breaks hard rules is still a result, which is ranked by its hard cost.
   * The lessons of courses are then bound by the rules alone, so even a clash has its own cost.
   */
  @Override
  public boolean isRanked() {
    return isRanked;
  }

  /** The pruners whose reasons tell which lessons break a plugin's constraint. */
  public Pruners pruners() {
    return pruners == null ? Pruners.defaults() : pruners;
  }

  @Override
  public List<Course> courses() {
    return attendance.courses;
  }

  @Override
  public int courseOf(int lesson) {
    return attendance.courseOf[lesson];
  }

  /** Some lessons with all others of their courses, ascending. */
  public List<Integer> withCourseMates(List<Integer> some) {
    TreeSet<Integer> all = new TreeSet<>(some);
    some.stream()
        .map(this::courseOf)
        .distinct()
        .filter(course -> course != Course.NONE)
        .forEach(course -> all.addAll(courses().get(course).lessons()));
    return List.copyOf(all);
  }

  /** The rooms of a building. */
  public List<Integer> roomsIn(String building) {
    return IntStream.range(0, rooms.size())
        .filter(room -> buildingOf(room).equals(building))
        .boxed()
        .toList();
  }

  /** The periods that are no break, and in which one of some rooms is available. */
  public Periods openToAny(List<Integer> someRooms) {
    return someRooms.stream()
        .map(room -> week.open().without(rooms.get(room).unavailable()))
        .reduce(Periods.NONE, Periods::union);
  }

  /** The resources that teach a lesson, which has them one for each of its weeks. */
  public List<Integer> teachersOf(int lesson) {
    return week.cycle().isEmpty()
        ? lessons.get(lesson).teachers()
        : resourcesOf(lesson).stream()
            .filter(it -> resources.get(it).kind() == Resource.Kind.TEACHER)
            .toList();
  }

  /** The lessons of each resource of one kind that attends a lesson, without repeats. */
  public List<List<Integer>> timetablesWith(int lesson, Resource.Kind kind) {
    return resourcesOf(lesson).stream()
        .filter(resource -> resources.get(resource).kind() == kind)
        .map(this::lessonsOf)
        .distinct()
        .toList();
  }

  /** The periods of all its lessons. */
  public int durationOf(Course course) {
    return course.lessons().stream().mapToInt(this::lengthOf).sum();
  }

  @Override
  public int lengthOf(int lesson) {
    return lessons.get(lesson).length();
  }

  @Override
  public List<Integer> resourcesOf(int lesson) {
    return attendance.listed.byLesson().get(lesson);
  }

  @Override
  public List<Integer> lessonsOf(int resource) {
    return attendance.listed.byResource().get(resource);
  }

  /** The resources of a lesson, and those that always hold one of its slots, ascending. */
  public List<Integer> certainResourcesOf(int lesson) {
    return attendance.certain.byLesson().get(lesson);
  }

  /** The lessons of a resource, and those in which it always holds a slot, ascending. */
  public List<Integer> certainLessonsOf(int resource) {
    return attendance.certain.byResource().get(resource);
  }

  @Override
  public List<Integer> possibleLessonsOf(int resource) {
    return attendance.possible.byResource().get(resource);
  }

  @Override
  public Periods closedTo(int resource) {
    return resource == NOBODY
        ? week.breaks()
        : week.breaks().union(resources.get(resource).unavailable());
  }

  @Override
  public String idOf(int lesson) {
    return lessons.get(lesson).id();
  }

  @Override
  public String subjectOf(int lesson) {
    return lessons.get(lesson).subject();
  }

  @Override
  public List<String> tagsOf(int lesson) {
    return lessons.get(lesson).tags();
  }

  @Override
  public int pupilsOf(int lesson) {
    return lessons.get(lesson).pupils();
  }

  @Override
  public String resourceName(int resource) {
    return resources.get(resource).name() + inWeek(resources.get(resource).week());
  }

  @Override
  public String roomName(int room) {
    return rooms.get(room).name();
  }

  @Override
  public String buildingOf(int room) {
    return rooms.get(room).building();
  }

  @Override
  public String describe(int lesson) {
    Lesson it = lessons.get(lesson);
    String pupils =
        it.groups().stream().map(g -> groups.get(g).name()).collect(Collectors.joining(", "));
    String teachers =
        it.teachers().stream().map(t -> resources.get(t).name()).collect(Collectors.joining(", "));
    return it.subject()
        + (pupils.isEmpty() ? "" : " of " + pupils)
        + (teachers.isEmpty() ? "" : " with " + teachers)
        + inWeek(it.week())
        + " (lesson "
        + it.id()
        + ")";
  }
}
