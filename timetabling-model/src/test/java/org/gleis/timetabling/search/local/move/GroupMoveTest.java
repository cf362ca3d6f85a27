package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class GroupMoveTest {
  /** Maths is at one hour on all four days, but Art has the first hour of the last day. */
  private static Bench stuckAtTheFirstHour(String absence, long seed) {
    School school =
        Yaml.read(
            """
            format: 1
            week: {days: 4, periods: 2}
            teachers: {M: {%s}}
            lessons:
              - {class: 1a, subject: Maths, teacher: M, periods: 4}
              - {class: 1a, subject: Art, periods: 1, at: [Thu 1]}
            rules:
              - {subject: Maths, same_period: true}
            """
                .formatted(absence));
    Placement[] placements =
        IntStream.of(0, 2, 4, -1, 6)
            .mapToObj(start -> start < 0 ? Placement.UNPLACED : new Placement(start, -1))
            .toArray(Placement[]::new);
    return Bench.of(school, seed, placements);
  }

  private static boolean offerOften(Bench bench, int lesson) {
    return IntStream.range(0, 200).anyMatch(i -> bench.group.offer(bench.blockOf(lesson), 0));
  }

  private static void assertValid(Bench bench) {
    assertThat(bench.timetable().unplaced()).isEmpty();
    assertThat(Checker.check(bench.state.problem.blocks.school, bench.timetable()).violations())
        .isEmpty();
  }

  @Test
  void takesATiedSetToAnotherHour() {
    for (long seed = 0; seed < 10; seed++) {
      Bench bench = stuckAtTheFirstHour("", seed);
      assertThat(offerOften(bench, 3)).isTrue();
      assertThat(bench.starts()).containsExactlyInAnyOrder(1, 3, 5, 7, 6);
      assertValid(bench);
      assertThat(bench.weights).containsOnly(1);
    }
  }

  @Test
  void isUndoneIfItLeavesTooManyOut() {
    Bench bench = stuckAtTheFirstHour("unavailable: [Mon 2, Tue 2, Wed 2]", 0);
    Timetable before = bench.timetable();
    assertThat(offerOften(bench, 3)).isFalse();
    assertThat(bench.timetable()).isEqualTo(before);
    assertThat(bench.weights).containsOnly(1);
  }

  @Test
  void takesTheLessonsThatKeepToOneRoomToAnother() {
    School school =
        Yaml.read(
            """
            format: 1
            week: {days: 1, periods: 4}
            rooms: {A: {unavailable: 4}, B: {}}
            lessons:
              - {class: 1a, subject: Maths, periods: 4, room: [A, B]}
            rules:
              - {subject: Maths, max_rooms: 1}
            """);
    Bench bench =
        Bench.of(
            school,
            0,
            new Placement(0, 0),
            new Placement(1, 0),
            new Placement(2, 0),
            Placement.UNPLACED);
    for (int i = 0; i < 20 && bench.state.unplacedCount() > 0; i++) {
      assertThat(offerOften(bench, bench.timetable().unplaced().get(0))).isTrue();
    }
    assertValid(bench);
    assertThat(bench.timetable().placements()).allMatch(placement -> placement.room() == 1);
  }
}
