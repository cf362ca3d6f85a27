package org.gleis.timetabling.search.presolve;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Staff;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;

/**
 * A school as the searches take it. Each meeting that the hard rules force is one lesson; linked
 * courses form blocks; and an open slot has only the candidates that no hard rule bars. The
 * searches may thus pass over some odd timetables, such as those in which a forced meeting runs
 * into the next day, and then their proofs do not {@linkplain #isExact carry over}.
 */
public final class Presolved {
  private final School whole;
  private final School school;

  /** For each lesson of the whole school, the lesson that stands for it. */
  private final int[] numbers;

  private final Supplier<Boolean> isExact;

  private Presolved(School whole) {
    this.whole = whole;
    numbers = IntStream.range(0, whole.lessons().size()).toArray();
    if (whole.courses().isEmpty()) {
      school = whole;

      isExact = () -> true;
      return;
    }
    Demands demands = new Demands(whole);
    Bundles bundles = new Bundles(demands);
    School bare = bare(demands, bundles);
    Restatement restated = new Restatement(demands, bundles, bare, numbers);
    school = bare.withRules(restated.rules());

    isExact =
        Suppliers.memoize(
            () -> !restated.dropsLink() && new Exactness(demands, school).holds(bundles));
  }

  /** The school's own, which is worked out once. */
  public static Presolved of(School school) {
    return school.derived(Presolved.class, Presolved::new);
  }

  private School bare(Demands demands, Bundles bundles) {
    Map<Integer, ForcedSplit.Pieces> forced = new HashMap<>();
    for (List<Integer> bundle : bundles.all()) {
      ForcedSplit.Pieces pieces = ForcedSplit.of(demands, bundle);
      bundle.forEach(course -> forced.put(course, pieces));
    }
    List<Lesson> lessons = new ArrayList<>();
    Map<Integer, List<Integer>> lessonsOf = new HashMap<>();
    for (int lesson = 0; lesson < numbers.length; ) {
      int course = whole.courseOf(lesson);
      if (course == Course.NONE) {
        numbers[lesson] = lessons.size();
        lessons.add(whole.lessons().get(lesson++));
        continue;
      }
      for (int length : requireNonNull(forced.get(course)).lengths()) {
        lessonsOf.computeIfAbsent(course, key -> new ArrayList<>()).add(lessons.size());
        lessons.add(piece(whole.lessons().get(lesson), length, demands));
        for (int covered = 0; covered < length; covered += whole.lengthOf(lesson++)) {
          numbers[lesson] = lessons.size() - 1;
        }
      }
    }
    List<Course> courses = new ArrayList<>();
    for (Course course : whole.courses()) {
      int index = courses.size();
      boolean isFinal = requireNonNull(forced.get(index)).isFinal();
      courses.add(
          new Course(
              course.id(),
              lessonsOf.getOrDefault(index, List.of()),
              slots(index, demands.staff),
              Course.ANY_START,
              isFinal));
    }
    return new School(
            whole.name(),
            whole.week(),
            whole.resources(),
            whole.groups(),
            whole.rooms(),
            lessons,
            List.of())
        .withCourses(courses)
        .withRanking(whole.isRanked())
        .withPruners(whole.pruners());
  }

  /** A lesson's teachers and pupils never clash, so those who may are left to their slots. */
  private Lesson piece(Lesson like, int length, Demands demands) {
    return new Lesson(
        like.id(),
        like.subject(),
        length,
        like.teachers().stream().filter(demands.exclusive::get).toList(),
        like.groups().stream()
            .filter(
                group ->
                    whole.groups().get(group).members().stream().allMatch(demands.exclusive::get))
            .toList(),
        like.pupils(),
        like.equipment(),
        like.tags(),
        like.coupling());
  }

  private List<Course.Slot> slots(int course, Staff staff) {
    List<Course.Slot> slots = new ArrayList<>();
    for (Course.Slot slot : whole.courses().get(course).slots()) {
      List<Integer> left = staff.of(course, slots.size()).holders();
      slots.add(
          slot.isOpen()
              ? new Course.Slot(slot.role(), slot.resource(), left, slot.workload())
              : slot);
    }
    // Whoever may clash is taken off the lessons, and still has to attend them.
    for (int lesson : Iterables.limit(whole.courses().get(course).lessons(), 1)) {
      Set<Integer> holders = slots.stream().map(Course.Slot::resource).collect(Collectors.toSet());
      whole.resourcesOf(lesson).stream()
          .filter(resource -> whole.isRanked() && !holders.contains(resource))
          .forEach(resource -> slots.add(new Course.Slot("", resource, List.of(), 0)));
    }
    return slots;
  }

  public School school() {
    return school;
  }

  /** Whether what is proved of {@link #school} holds for the whole school too. */
  public boolean isExact() {
    return isExact.get();
  }

  /** The lessons of the whole school that some of the presolved one stand for. */
  public List<Integer> toWhole(List<Integer> lessons) {
    Set<Integer> wanted = Set.copyOf(lessons);
    return IntStream.range(0, numbers.length)
        .filter(it -> wanted.contains(numbers[it]))
        .boxed()
        .toList();
  }

  /** The timetable of the whole school that one of the presolved school stands for. */
  public Timetable toWhole(Timetable timetable) {
    List<Placement> placements = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      placements.add(timetable.of(number));
    }
    for (int index = 0; index < whole.courses().size(); index++) {
      Course course = whole.courses().get(index);
      if (course.isSplit()) {
        continue;
      } else if (course.start() != Course.ANY_START) {
        Placement first = placements.get(course.lessons().get(0));
        Meeting.lay(
            whole.week(),
            course.lessons(),
            new Placement(course.start(), first.room(), first.parts(), first.staff(), false),
            placements);
        continue;
      }
      int done = 0;
      for (Meeting meeting :
          Meeting.of(school, school.courses().get(index), timetable.placements())) {
        Meeting.lay(
            whole.week(),
            course.lessons().subList(done, done + meeting.length()),
            meeting.placement(),
            placements);
        done += meeting.length();
      }
    }
    return new Timetable(placements);
  }

  /** Gives times and staff to what a search left out, wherever breaking other rules is cheaper. */
  public Timetable complete(Timetable ofWhole, BooleanSupplier mustEnd) {
    List<Placement> placements = new ArrayList<>(ofWhole.placements());
    Demands demands = new Demands(whole);
    new Completion(demands, new Bundles(demands)).complete(placements, mustEnd);
    return new Timetable(placements);
  }

  /** The part of a timetable of the whole school that the presolved one can hold. */
  public Timetable fromWhole(Timetable timetable) {
    List<Placement> placements =
        new ArrayList<>(Timetable.empty(school.lessons().size()).placements());
    for (int lesson = 0; lesson < numbers.length; lesson++) {
      placements.set(numbers[lesson], timetable.of(lesson));
    }
    for (int index = 0; index < whole.courses().size(); index++) {
      Course course = school.courses().get(index);
      if (whole.courses().get(index).isSplit()) {
        continue;
      }
      List<Meeting> meetings =
          Meeting.of(whole, whole.courses().get(index), timetable.placements());
      meetings.removeIf(meeting -> !meeting.isPlaced());
      // Linked courses then give their meetings to the lessons of the same blocks.
      meetings.sort(Comparator.comparingInt(Meeting::start));
      int joinableAt = -1;
      for (int lesson : course.lessons()) {
        Placement taken = take(meetings, school.lengthOf(lesson), timetable);
        boolean continues = taken.continues() && taken.start() == joinableAt;
        placements.set(
            lesson,
            new Placement(taken.start(), taken.room(), taken.parts(), taken.staff(), continues));
        joinableAt =
            course.isSplit() || school.lengthOf(lesson) > 1 || !taken.isPlaced()
                ? -1
                : whole.week().after(taken.start());
      }
    }
    return new Timetable(placements);
  }

  /** Takes a meeting of this length from the list, or else the beginning of a longer one. */
  private static Placement take(List<Meeting> meetings, int length, Timetable timetable) {
    int exact = length == 1 ? -1 : Iterables.indexOf(meetings, it -> it.length() == length);
    int at = exact >= 0 ? exact : Iterables.indexOf(meetings, it -> it.length() >= length);
    if (at < 0) {
      return Placement.UNPLACED;
    }
    Meeting meeting = meetings.remove(at);
    List<Integer> rest = meeting.lessons().subList(length, meeting.length());
    if (!rest.isEmpty()) {
      meetings.add(at, new Meeting(rest, rest.size(), timetable.of(rest.get(0))));
    }
    return meeting.placement();
  }
}
