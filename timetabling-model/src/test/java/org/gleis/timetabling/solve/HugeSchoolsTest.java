package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every phase on a huge school asks whether to stop. No test here looks at the times. */
class HugeSchoolsTest {
  private static final Effort EFFORT = Effort.of(Pruners.defaults());
  private static final int LESSONS = 15_000;

  /** Teachers with so many lessons each, in a week of 40 periods. */
  private static School school(int lessonsEach) {
    List<Resource> teachers = new ArrayList<>();
    List<Lesson> lessons = new ArrayList<>();
    for (int index = 0; index < LESSONS; index++) {
      if (index % lessonsEach == 0) {
        teachers.add(new Resource("T" + index, Resource.Kind.TEACHER, Periods.NONE));
      }
      List<Integer> own = List.of(teachers.size() - 1);
      lessons.add(new Lesson("L" + index, "Art", 1, own, List.of(), 0, List.of(), List.of(), ""));
    }
    List<String> names = IntStream.range(0, 8).mapToObj(Integer::toString).toList();
    Week week = new Week(names.subList(0, 5), names, Periods.NONE);
    return new School("Huge", week, teachers, List.of(), List.of(), lessons, List.of());
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsBegunOnceTheTimeIsUp(Search search) {
    SolveOptions options = new SolveOptions(search, EFFORT.withTime(Duration.ZERO), false);
    SolveResult result = Timetabler.solve(school(50), options, incumbent -> {});
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.timetable().unplaced()).hasSize(LESSONS);
    assertThat(result.blockers()).isEmpty();
  }

  @Test
  void theFirstPassStopsPartWayAndKeepsWhatItPlaced() {
    School school = school(30);
    // One dead end is the least that a slice of local search is charged.
    SolveOptions options = new SolveOptions(Search.REPAIR, EFFORT.withDeadEnds(1), false);
    SolveResult result = Timetabler.solve(school, options, incumbent -> {});
    assertThat(result.timetable().unplaced().size()).isBetween(1, LESSONS - 1);
  }

  @Test
  void countingStopsPartWayAndKeepsWhatItFound() {
    AtomicInteger polls = new AtomicInteger();
    assertThat(Counting.check(school(50), () -> polls.incrementAndGet() > 20))
        .singleElement()
        .satisfies(obstacle -> assertThat(obstacle.text()).startsWith("T0 has lessons for 50"));
    assertThat(polls).hasValueLessThan(40);
  }
}
