package org.gleis.timetabling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gleis.kernel.Status;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.junit.jupiter.api.Test;

/** Holds the searches and the checker to a judge that unrolls the weeks and tries everything. */
class FortnightTest {
  private static final int SCHOOLS = 16;

  @Test
  void proofsHoldForEveryAllocation() {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < SCHOOLS; seed++) {
      FortnightSchool drawn = new FortnightSchool(seed);
      School school = SchoolReader.defaults().parse(drawn.yaml());
      double least = drawn.leastCost(List.of(), drawn.ways());
      Search search = seed % 4 == 0 ? Search.AUTO : Search.COMPLETE;
      Result result =
          Timetabler.defaults().withSearch(search).withDeadEndLimit(20_000).solve(school);
      seen.add(result.status());
      assertThat(result.status() == Status.IMPOSSIBLE)
          .as(drawn.yaml())
          .isEqualTo(Double.isInfinite(least));
      if (result.status() != Status.IMPOSSIBLE) {
        double cost = judge(drawn, result);
        assertThat(result.lowerBound()).as(drawn.yaml()).isLessThanOrEqualTo(least);
        assertThat(cost == least || search == Search.AUTO).as(drawn.yaml()).isTrue();
        assertThat(result.status() != Status.OPTIMAL || cost == least).as(drawn.yaml()).isTrue();
        judge(
            drawn,
            Timetabler.defaults()
                .withSearch(Search.REPAIR)
                .withStart(result.timetable().orElseThrow())
                .withDeadEndLimit(300)
                .solve(school));
      }
    }
    assertThat(seen).contains(Status.IMPOSSIBLE, Status.OPTIMAL);
  }

  @Test
  void aLessonTellsItsWeekOnceThatIsChosen() {
    School school =
        SchoolReader.defaults()
            .parse(
                """
                format: 1
                week: {days: 1, periods: 2}
                lessons:
                  - {class: 5a, subject: Maths, teacher: T1, periods: 1}
                  - {class: 5a, subject: Art, teacher: T1, periods: 1, week: A}
                  - {class: 5a, subject: Music, teacher: T1, periods: 1, week: any}
                """);
    assertThat(school.weeks()).containsExactly("A", "B");
    assertThat(school.lessons())
        .extracting(Lesson::isFortnightly)
        .containsExactly(false, true, true);
    assertThat(school.lessons())
        .extracting(it -> it.week().orElse("none"))
        .containsExactly("none", "A", "none");

    Result result = Timetabler.defaults().withDeadEndLimit(1000).solve(school);
    assertThat(result.timetable().orElseThrow().placements())
        .extracting(it -> it.lesson().subject() + " " + it.lesson().week().orElse("weekly"))
        .containsExactlyInAnyOrder("Maths weekly", "Art A", "Music B");
  }

  @Test
  void theWeeksOfACycleHaveDifferentNames() {
    Week week = new Week(List.of("Mon"), List.of("1"), Periods.NONE);
    assertThat(week.withCycle("odd", "even")).asString().contains("cycle=[odd, even]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> week.withCycle("A", "A"))
        .withMessage("both weeks are called A");
  }

  private static double judge(FortnightSchool drawn, Result result) {
    List<FortnightSchool.Meeting> meetings =
        FortnightSchool.meetingsOf(result.timetable().orElseThrow());
    assertThat(drawn.isWhole(meetings)).as(drawn.yaml() + meetings).isTrue();
    assertThat(result.verdict().softCost())
        .as(drawn.yaml() + meetings)
        .isEqualTo(drawn.cost(meetings));
    return drawn.cost(meetings);
  }

  @Test
  void theCheckerAgreesOnAnyTimetable() {
    Random random = new Random(1);
    int valid = 0;
    for (int seed = 0; seed < SCHOOLS; seed++) {
      FortnightSchool drawn = new FortnightSchool(seed);
      School school = SchoolReader.defaults().parse(drawn.yaml());
      List<List<List<FortnightSchool.Meeting>>> ways = drawn.ways();
      for (int draw = 0; draw < 12; draw++) {
        List<FortnightSchool.Meeting> meetings =
            ways.stream().flatMap(own -> own.get(random.nextInt(own.size())).stream()).toList();
        Verdict verdict = school.timetableOf(drawn.entriesOf(meetings)).check();
        assertThat(verdict.isValid() ? verdict.softCost() : Double.POSITIVE_INFINITY)
            .as(drawn.yaml() + meetings)
            .isEqualTo(drawn.cost(meetings));
        valid += verdict.isValid() ? 1 : 0;
      }
    }
    assertThat(valid).isPositive();
  }
}
