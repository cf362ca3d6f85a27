package org.gleis.timetabling.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Test;

/** What reports show of a school that has a course between two plain lessons. */
class MixedSchoolTest {
  private static final int ABEL = 0;
  private static final int BERG = 1;
  private static final int STUDIO = 3;
  private static final int GYM = 0;
  private static final int LAB = 1;
  private static final int NOBODY = SchoolView.NOBODY;

  private static final School SCHOOL = school();

  /** Sport; Maths as a double with Berg and a single with Abel; and Art. */
  private static final Timetable TIMETABLE =
      new Timetable(
          List.of(
              new Placement(0, GYM),
              maths(3, BERG, false),
              maths(4, BERG, true),
              maths(2, ABEL, false),
              new Placement(5, Room.NONE)));

  private static School school() {
    Schools schools = new Schools(2, 3).room("Gym").room("Lab");
    List<Integer> teachers = List.of(schools.resource("Abel"), schools.resource("Berg"));
    schools.lesson("Sport", "Abel 1a", 2, "");
    List<Integer> maths = schools.lessons(3, "Maths", "1a");
    schools.lesson("Art", "Berg 1a", 1, "");
    School plain =
        schools.rule("early", new Derived.StartsIn(List.of(2, 4), Periods.of(0), false), 1).build();
    List<Resource> resources = new ArrayList<>(plain.resources());
    resources.add(new Resource("Studio", Resource.Kind.ROOM, Periods.NONE));
    List<Course.Slot> slots =
        List.of(
            new Course.Slot("Teacher", NOBODY, teachers, 3),
            new Course.Slot("Room", NOBODY, List.of(STUDIO), 0));
    return new School(
            "Mixed",
            plain.week(),
            resources,
            plain.groups(),
            plain.rooms(),
            plain.lessons(),
            plain.rules())
        .withCourses(List.of(new Course("Maths", maths, slots, Course.ANY_START, false)));
  }

  private static Placement maths(int start, int teacher, boolean continues) {
    return Placement.staffed(start, List.of(teacher, NOBODY), continues);
  }

  private static Timetable with(Timetable timetable, int lesson, Placement... from) {
    List<Placement> placements = new ArrayList<>(timetable.placements());
    for (int i = 0; i < from.length; i++) {
      placements.set(lesson + i, from[i]);
    }
    return new Timetable(placements);
  }

  private static Settled settled(Timetable timetable) {
    return Settled.of(SCHOOL, timetable, new Verdict(List.of()));
  }

  @Test
  void eachMeetingBecomesALessonWithItsTeacherAndPlainLessonsStay() {
    Settled settled = settled(TIMETABLE);
    assertThat(settled.school().lessons())
        .extracting(Lesson::subject, Lesson::length, Lesson::teachers, Lesson::groups)
        .containsExactly(
            tuple("Sport", 2, List.of(ABEL), List.of(0)),
            tuple("Maths", 2, List.of(BERG), List.of(0)),
            tuple("Maths", 1, List.of(ABEL), List.of(0)),
            tuple("Art", 1, List.of(BERG), List.of(0)));
    assertThat(settled.timetable().placements())
        .extracting(Placement::start, Placement::room)
        .containsExactly(
            tuple(0, GYM), tuple(3, Room.NONE), tuple(2, Room.NONE), tuple(5, Room.NONE));
  }

  @Test
  void violationsPointToTheLessonsThatAreShown() {
    Verdict verdict = Checker.check(SCHOOL, TIMETABLE);
    Verdict shown = Settled.of(SCHOOL, TIMETABLE, verdict).verdict();
    assertThat(shown.soft()).isEqualTo(2);
    assertThat(shown.violations().stream().filter(it -> !it.isHard()).map(it -> it.lessons()))
        .containsExactly(List.of(1), List.of(3));
  }

  @Test
  void aMeetingThatRunsIntoTheNextDayIsShownInTwoParts() {
    Timetable overnight =
        with(TIMETABLE, 1, maths(2, BERG, false), maths(3, BERG, true), maths(4, BERG, true));
    Settled settled = settled(overnight);
    assertThat(settled.school().lessons()).extracting(Lesson::length).containsExactly(2, 1, 2, 1);
    assertThat(settled.timetable().placements())
        .extracting(Placement::start)
        .containsExactly(0, 2, 3, 5);
  }

  @Test
  void aRoomInASlotIsShownBesideTheLessonsOwn() {
    List<Integer> staff = List.of(ABEL, STUDIO);
    Settled settled =
        settled(
            with(
                TIMETABLE,
                1,
                Placement.staffed(2, staff, false),
                new Placement(3, LAB, List.of(), staff, false),
                Placement.UNPLACED));
    List<Room> rooms = settled.school().rooms();
    assertThat(
            settled.timetable().placements().stream()
                .map(at -> at.room() == Room.NONE ? "" : rooms.get(at.room()).name()))
        .containsExactly("Gym", "Studio", "Lab + Studio", "", "");
    assertThat(settled.timetable().of(2).uses(LAB)).isTrue();
    assertThat(settled.timetable().unplaced()).containsExactly(3);
  }

  @Test
  void periodsOfACourseThatOnlyChangePlacesHaveNotMoved() {
    Timetable reordered =
        with(TIMETABLE, 1, maths(2, ABEL, false), maths(3, BERG, false), maths(4, BERG, true));
    assertThat(Move.between(SCHOOL, TIMETABLE, reordered)).isEmpty();
  }

  @Test
  void aMoveNamesThePeriodThatMovedWithItsTimeRoomAndStaff() {
    Timetable later = with(with(TIMETABLE, 0, new Placement(0, LAB)), 3, maths(2, BERG, false));
    assertThat(Move.between(SCHOOL, TIMETABLE, with(later, 4, new Placement(1, Room.NONE))))
        .containsExactlyInAnyOrder(
            new Move(0, "Mon 1 in Gym", "Mon 1 in Lab"),
            new Move(3, "Mon 3 with Abel", "Mon 3 with Berg"),
            new Move(4, "Tue 3", "Mon 2"));
  }

  @Test
  void aLessonThatIsLeftOutOrGainsARoomHasNotMoved() {
    Timetable later = with(TIMETABLE, 3, Placement.UNPLACED, new Placement(5, LAB));
    assertThat(Move.between(SCHOOL, TIMETABLE, later)).isEmpty();
  }
}
