package org.gleis.timetabling.cutting;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gleis.timetabling.school.Course;
import org.gleis.timetabling.school.CourseCondition;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * A school as the searches take it. Each meeting that the hard rules force is one lesson; linked
 * courses form blocks; and rules stand in the families of schools without courses wherever those
 * can say the same. The searches thus pass over some odd timetables, such as those in which a
 * forced meeting runs into the next day, so their proofs do not carry over.
 */
public final class Cut {
  private final School whole;
  private final School school;
  private final @Nullable Completion completion;

  /** Cuts a school. One without courses stays as it is. */
  public Cut(School whole) {
    this.whole = whole;
    if (!whole.hasCourses()) {
      school = whole;
      completion = null;
      return;
    }
    Demands demands = new Demands(whole);
    Bundles bundles = new Bundles(demands);
    boolean keepsPeriods = keepsPeriods(whole);
    Map<Integer, ForcedSplit.Pieces> forced = new HashMap<>();
    for (List<Integer> bundle : bundles.all()) {
      ForcedSplit.Pieces pieces =
          keepsPeriods ? uncut(bundle.get(0)) : ForcedSplit.of(demands, bundle);
      bundle.forEach(course -> forced.put(course, pieces));
    }
    List<Lesson> lessons = new ArrayList<>();
    List<Course> courses = new ArrayList<>();
    for (Course course : whole.courses()) {
      ForcedSplit.Pieces pieces = requireNonNull(forced.get(courses.size()));
      List<Integer> own = new ArrayList<>();
      for (int length : pieces.lengths()) {
        lessons.add(lesson(whole.lessons().get(course.lessons().get(own.size())), length, demands));
        own.add(lessons.size() - 1);
      }
      courses.add(
          new Course(
              course.id(),
              own,
              demands.slots.get(courses.size()),
              course.start(),
              pieces.isFinal()));
    }
    Restatement restated = new Restatement(demands, bundles, courses, lessons);
    school =
        new School(
                whole.name(),
                whole.week(),
                restated.resources(),
                whole.groups(),
                List.of(),
                lessons,
                restated.rules())
            .withCourses(courses);
    completion = new Completion(demands, bundles);
  }

  /**
   * A rule that was added in the school file's words names single periods, so these have to stay.
   */
  private static boolean keepsPeriods(School whole) {
    return whole.rules().stream().anyMatch(rule -> !rule.source().file().isEmpty());
  }

  private ForcedSplit.Pieces uncut(int course) {
    int periods = whole.courses().get(course).lessons().size();
    return new ForcedSplit.Pieces(Collections.nCopies(periods, 1), false);
  }

  /** A lesson's teachers and pupils never clash, so those who may are left to their slots. */
  private Lesson lesson(Lesson like, int length, Demands demands) {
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
        0,
        List.of(),
        List.of(),
        "");
  }

  public School school() {
    return school;
  }

  /** The cut school without its courses and the rules that need them, for the kernel. */
  public School plain() {
    return whole.hasCourses()
        ? school
            .withRules(
                school.rules().stream()
                    .filter(rule -> !(rule.condition() instanceof CourseCondition))
                    .toList())
            .withCourses(List.of())
        : school;
  }

  /** A rule that {@link #plain} lacks, if there is one. */
  public Optional<Rule> beyondPlain() {
    return school.rules().stream()
        .filter(rule -> rule.condition() instanceof CourseCondition)
        .findFirst();
  }

  /** The timetable of the whole school that one of the cut school stands for. */
  public Timetable toWhole(Timetable timetable) {
    if (completion == null) {
      return timetable;
    }
    List<Placement> placements =
        new ArrayList<>(Timetable.empty(whole.lessons().size()).placements());
    for (int index = 0; index < whole.courses().size(); index++) {
      Course course = whole.courses().get(index);
      List<Integer> lessons = school.courses().get(index).lessons();
      if (course.start() != Course.ANY_START) {
        List<Integer> staff = timetable.of(lessons.get(0)).staff();
        Meeting.lay(whole.week(), course.lessons(), course.start(), staff, placements);
        continue;
      }
      int done = 0;
      for (Meeting meeting :
          Meeting.of(school, school.courses().get(index), timetable.placements())) {
        List<Integer> periods = course.lessons().subList(done, done + meeting.length());
        Meeting.lay(
            whole.week(), periods, meeting.start(), meeting.placement().staff(), placements);
        done += meeting.length();
      }
    }
    return new Timetable(placements);
  }

  /** Gives times and staff to what a search left out, wherever breaking other rules is cheaper. */
  public Timetable complete(Timetable ofWhole) {
    List<Placement> placements = new ArrayList<>(ofWhole.placements());
    if (completion != null) {
      completion.complete(placements);
    }
    return new Timetable(placements);
  }

  /** The part of a timetable of the whole school that the cut one can hold. */
  public Timetable fromWhole(Timetable timetable) {
    if (completion == null) {
      return timetable;
    }
    List<Placement> placements = new ArrayList<>();
    for (int index = 0; index < whole.courses().size(); index++) {
      Course course = whole.courses().get(index);
      List<Meeting> meetings = Meeting.of(whole, course, timetable.placements());
      meetings.removeIf(meeting -> !meeting.isPlaced());
      // Linked courses then give their meetings to the lessons of the same blocks.
      meetings.sort(Comparator.comparingInt(Meeting::start));
      for (int lesson : school.courses().get(index).lessons()) {
        placements.add(take(meetings, school.lengthOf(lesson), timetable));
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
    return Placement.staffed(meeting.start(), meeting.placement().staff(), false);
  }
}
