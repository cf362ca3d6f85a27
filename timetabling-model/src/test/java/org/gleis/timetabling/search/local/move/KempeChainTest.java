package org.gleis.timetabling.search.local.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.rule.meeting.Meetings;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.BlockTable;
import org.gleis.timetabling.search.local.state.Penalties;
import org.gleis.timetabling.search.local.state.State;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.testing.Schools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;

class KempeChainTest {
  private static List<Integer> moved(Bench bench, int lesson, int to, int siblingSide) {
    assertThat(bench.chain.build(bench.blockOf(lesson), to, siblingSide)).isTrue();
    assertThat(bench.chain.apply(0)).isTrue();
    return bench.starts();
  }

  private static Bench placedAt(School school, int... starts) {
    Bench bench = new Bench(school, 0);
    IntStream.range(0, starts.length)
        .forEach(it -> bench.state.place(bench.blockOf(it), starts[it]));
    return bench;
  }

  /** One single lesson for each text, which names its teachers and classes. */
  private static Schools lessonsOf(String... who) {
    Schools schools = new Schools(1, 6);
    List.of(who).forEach(each -> schools.lesson("Maths", each, 1, ""));
    return schools;
  }

  @Test
  void followsClashesThroughTeachersAndClassesAndLeavesTheRest() {
    School school = lessonsOf("A 1a", "B 1a", "B 1b", "C 1c", "A 1b").build();
    assertThat(moved(Bench.startingAt(school, 0, 3, 0, 3, 5), 0, 3, 0))
        .containsExactly(3, 0, 3, 3, 5);
  }

  @Test
  void isRefusedIfALessonInItCannotGoAlong() {
    Bench bench = Bench.startingAt(lessonsOf("A 1a", "B 1a").absent("B", 0).build(), 0, 3);
    assertThat(bench.chain.build(bench.blockOf(0), 3, 0)).isFalse();
    assertThat(bench.chain.build(bench.blockOf(0), 0, 0)).as("going nowhere").isFalse();
    assertThat(moved(bench, 0, 2, 0)).containsExactly(2, 3);
  }

  @Test
  void endsAtSixteenBlocks() {
    for (int count : List.of(16, 17)) {
      String[] path =
          IntStream.range(0, count).mapToObj(i -> "T" + i + " T" + (i + 1)).toArray(String[]::new);
      Bench bench =
          Bench.startingAt(
              lessonsOf(path).build(), IntStream.range(0, count).map(i -> i % 2).toArray());
      assertThat(bench.chain.build(bench.blockOf(0), 1, 0)).isEqualTo(count == 16);
    }
  }

  @Test
  void aDoubleSwapsWithTwoSinglesOrIsJumpedOverByOne() {
    Schools schools = lessonsOf("A 1a", "B 1a");
    int twice = schools.lesson("Art", "C 1a", 2, "");
    assertThat(moved(Bench.startingAt(schools.build(), 3, 4, 0), twice, 3, 0))
        .containsExactly(0, 1, 3);
    assertThat(moved(Bench.startingAt(schools.build(), 2, 4, 0), twice, 1, 0))
        .containsExactly(0, 4, 1);
  }

  @Test
  void takesATightlyBoundLessonAlong() {
    School school =
        Yaml.read(
            """
            format: 1
            week: {days: 1, periods: 6}
            lessons:
              - {class: 1a, subject: Theory, periods: 1}
              - {class: 1b, subject: Practice, periods: 1}
            rules:
              - {consecutive: true}
            """);
    assertThat(moved(Bench.startingAt(school, 0, 1), 0, 3, 0)).containsExactly(3, 4);
  }

  @Test
  void takesTheNextPeriodOfACourseAlongIfAsked() {
    School school =
        lessonsOf("A 1a", "A 1a", "B 1a")
            .build()
            .withCourses(
                List.of(new Course("C", List.of(0, 1), List.of(), Course.ANY_START, false)));
    for (int side : List.of(0, 1)) {
      assertThat(moved(placedAt(school, 0, 1, 4), 0, 3, side))
          .isIn(
              side == 0 ? List.of(List.of(1, 3, 4), List.of(3, 1, 4)) : List.of(List.of(3, 4, 1)));
    }
  }

  @Test
  void splitsNoDoubleOfACourseIfAsked() {
    School school =
        lessonsOf("A 1a", "A 1a", "B 1a")
            .build()
            .withCourses(
                List.of(new Course("C", List.of(0, 1), List.of(), Course.ANY_START, false)));
    assertThat(moved(placedAt(school, 0, 1, 3), 2, 0, KempeChain.DOUBLES)).containsExactly(3, 4, 0);
    assertThat(moved(placedAt(school, 0, 1, 3), 2, 0, 0)).containsExactly(1, 3, 0);
  }

  @Test
  void keepsTogetherWhatAWishLinks() {
    List<Course> courses =
        List.of(
            new Course("C", List.of(0), List.of(), Course.ANY_START, true),
            new Course("D", List.of(1), List.of(), Course.ANY_START, true));
    Rule link =
        new Rule(
            new Rule.Source("link", 1),
            Meetings.of(courses, List.of(0, 1), new Meetings.Link()),
            1);
    School school = lessonsOf("A 1a", "B 1b").build().withCourses(courses).withRules(List.of(link));
    assertThat(moved(Bench.startingAt(school, 1, 1), 0, 4, 0)).containsExactly(4, 4);
    assertThat(moved(Bench.startingAt(school, 1, 2), 0, 4, 0)).containsExactly(4, 2);
  }

  @Test
  void displacesWhoeverHasItsOnlyRoomAndStopsAtAClosedOne() {
    School school =
        Yaml.read(
            """
            format: 1
            week: {days: 1, periods: 3}
            rooms: {Lab: {unavailable: 3}}
            lessons:
              - {class: 1a, subject: Biology, periods: 1, room: Lab}
              - {class: 1b, subject: Physics, periods: 1, room: Lab}
            """);
    Bench bench = Bench.of(school, 0, new Placement(0, 0), new Placement(1, 0));
    assertThat(bench.chain.build(bench.blockOf(0), 2, 0)).isFalse();
    assertThat(moved(bench, 0, 1, 0)).containsExactly(1, 0);
  }

  @Test
  void onRandomSchoolsItMakesNoClashKeepsToItsBoundAndCanBeUndone() {
    int made = 0;
    int refused = 0;
    for (long seed = 0; seed < 150; seed++) {
      School school = RandomSchools.of(seed, 3, 5, 8, 4);
      Bench bench = new Bench(school, seed);
      State state = bench.state;
      new Penalties(state).reset(5_000_000, 0, 0);
      for (int block = 0; block < state.blockCount(); block++) {
        bench.inserter.insert(block, BlockTable.NONE, 0.5, 0.9, 0);
      }
      bench.journal.commit();
      if (state.blockCount() == 0 || state.unplacedCount() > 0) {
        continue;
      }
      SplittableRandom random = new SplittableRandom(seed);
      for (int step = 0; step < 20; step++) {
        int block = random.nextInt(state.blockCount());
        int[] starts = state.problem.starts.of(block);
        int to = starts[random.nextInt(starts.length)];
        if (!bench.chain.build(block, to, 0)) {
          continue;
        }
        state.surcharges.adapt(state, 0.3f, 50);
        Timetable before = bench.timetable();
        long cost = state.objective(true);
        long allowance = (random.nextInt(9) - 4) * 1_000_000L;
        boolean mayAccept = bench.chain.mayAccept(allowance, true);
        if (bench.chain.apply(1)) {
          made++;
          assertThat(state.startOf(block)).isEqualTo(to);
          if (!mayAccept) {
            refused++;
            assertThat(state.objective(true) - cost).as("seed %d", seed).isGreaterThan(allowance);
          }
          assertThat(Checker.check(school, bench.timetable()).violations())
              .as("seed %d", seed)
              .noneMatch(violation -> violation.rule() == null);
          if (random.nextBoolean()) {
            bench.journal.commit();
            continue;
          }
        }
        bench.journal.rollBack();
        assertThat(bench.timetable()).as("seed %d", seed).isEqualTo(before);
        assertThat(state.objective(true)).as("seed %d", seed).isEqualTo(cost);
      }
    }
    assertThat(made).isGreaterThan(500);
    assertThat(refused).isGreaterThan(200);
  }
}
