package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.timetabling.timetable.Placement.UNPLACED;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.Derived;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rooms and the staff that {@link ResourcePicker} and {@link ResourceChange} give. */
class ResourceChoiceTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int HALL = 3;

  /** Lesson i is of subject Si, and has the i-th keys. */
  private static School school(String rules, String... lessons) {
    StringBuilder text =
        new StringBuilder(
            """
            format: 1
            week: {days: 1, periods: 2}
            rooms: {A: {}, B: {}, C: {}, Hall: {made_of: [[A, B], [B, C]]}}
            rules: [%s]
            lessons:
            """
                .formatted(rules));
    for (int i = 0; i < lessons.length; i++) {
      text.append("  - {class: %da, subject: S%d, periods: 1, %s}\n".formatted(i, i, lessons[i]));
    }
    return Yaml.read(text.toString());
  }

  private static Placement in(int room) {
    return new Placement(0, room);
  }

  private static List<Placement> inserted(Bench bench, int lesson) {
    assertThat(bench.inserter.insertAt(bench.blockOf(lesson), 0, Inserter.NEVER, 1e-6)).isTrue();
    return bench.timetable().placements();
  }

  /** The timetables that one change gives under many seeds. One that fails has to be undone. */
  private static Set<List<Placement>> changes(School school, Placement... before) {
    Set<List<Placement>> reached = new HashSet<>();
    for (long seed = 0; seed < 30; seed++) {
      Bench bench = Bench.of(school, seed, before);
      if (bench.change.apply(bench.blockOf(0), 0)) {
        reached.add(bench.timetable().placements());
      }
      bench.journal.rollBack();
      assertThat(bench.timetable().placements()).containsExactly(before);
    }
    return reached;
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void takesTheCheapestFreeRoom(long seed) {
    School school =
        school(
            "{subject: S0, room: A, weight: 0.1}, {subject: S0, room: [A, C], weight: 0.1}",
            "room: [A, B, C]",
            "room: A");
    assertThat(inserted(Bench.of(school, seed, UNPLACED, UNPLACED), 0))
        .containsExactly(in(A), UNPLACED);
    assertThat(inserted(Bench.of(school, seed, UNPLACED, in(A)), 0)).containsExactly(in(C), in(A));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void sendsALessonToAnotherRoomBeforeItEjectsOne(long seed) {
    School school = school("", "room: [A, B]", "room: A", "room: [B, C]");
    assertThat(inserted(Bench.of(school, seed, UNPLACED, in(A), in(B)), 0))
        .containsExactly(in(B), in(A), in(C));
  }

  @Test
  void ejectsALessonThatHasNowhereToGo() {
    Bench bench = Bench.of(school("", "room: A", "room: A"), 0, UNPLACED, in(A));
    assertThat(bench.inserter.picker.pickFree(bench.blockOf(0), 0, 0)).isFalse();
    assertThat(inserted(bench, 0)).containsExactly(in(A), UNPLACED);
    assertThat(bench.inserter.ejected(0)).isEqualTo(bench.blockOf(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void keepsOutOfARoomThatARuleBarsAtThatTime(long seed) {
    School school = school("{avoid_room: A, within: 1}", "room: [A, B]");
    assertThat(inserted(Bench.of(school, seed, UNPLACED), 0)).containsExactly(in(B));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void fillsAVirtualRoomWithDifferentFreeRooms(long seed) {
    Bench bench = Bench.of(school("", "room: Hall", "room: B"), seed, UNPLACED, in(B));
    Placement hall = inserted(bench, 0).get(0);
    assertThat(hall.room()).isEqualTo(HALL);
    assertThat(hall.parts()).containsExactlyInAnyOrder(A, C);
  }

  @Test
  void triesAgainWhenAGreedyChoiceCornersACoupledLesson() {
    School school =
        school(
            "",
            "room: [A, B], coupling: x",
            "room: [B, C], coupling: x",
            "room: [A, B], coupling: x");
    int found = 0;
    for (long seed = 0; seed < 20; seed++) {
      Bench bench = new Bench(school, seed);
      if (bench.inserter.placeIfFree(0, 0, 0)) {
        found++;
        assertThat(bench.timetable().placements().stream().map(Placement::room))
            .containsExactlyInAnyOrder(A, B, C);
      }
    }
    assertThat(found).isGreaterThan(15);
  }

  @Test
  void aChangeOfRoomSendsItsOccupantToAFreeOneOrFails() {
    assertThat(changes(school("", "room: [A, B, C]", "room: [A, B]"), in(A), in(B)))
        .containsExactlyInAnyOrder(List.of(in(B), in(A)), List.of(in(C), in(B)));
    assertThat(changes(school("", "room: [A, B]", "room: B"), in(A), in(B))).isEmpty();
  }

  /** Lesson 0 needs T0 or T1, and would rather have T0, who always teaches lesson 1. */
  private static School withOpenStaff() {
    Schools schools = new Schools(1, 2);
    List<Integer> teachers = List.of(schools.resource("T0"), schools.resource("T1"));
    List<Integer> open = schools.lessons(1, "Maths", "1a");
    schools.lessons(1, "Art", "T0 1b");
    Course.Slot slot = new Course.Slot("Teacher", SchoolView.NOBODY, teachers, 1);
    return schools
        .rule("wish", new Derived.HeldBy(open, 0, List.of(0)), 0.1)
        .build()
        .withCourses(List.of(new Course("Maths", open, List.of(slot), Course.ANY_START, true)));
  }

  private static Placement heldBy(int teacher) {
    return Placement.staffed(0, List.of(teacher), false);
  }

  @Test
  void anOpenSlotNeverTakesATeacherWhoIsBusyInAFixedLesson() {
    School school = withOpenStaff();
    assertThat(changes(school, heldBy(1), in(Room.NONE)))
        .containsExactly(List.of(heldBy(SchoolView.NOBODY), in(Room.NONE)));
    assertThat(changes(school, heldBy(1), new Placement(1, Room.NONE)))
        .contains(List.of(heldBy(0), new Placement(1, Room.NONE)));
  }

  @Test
  void aFixedLessonTakesItsTeacherBackFromAnOpenSlot() {
    List<Placement> after = inserted(Bench.of(withOpenStaff(), 0, heldBy(0), UNPLACED), 1);
    assertThat(after.get(1)).isEqualTo(in(Room.NONE));
    assertThat(after.get(0)).isIn(heldBy(1), heldBy(SchoolView.NOBODY));
  }
}
