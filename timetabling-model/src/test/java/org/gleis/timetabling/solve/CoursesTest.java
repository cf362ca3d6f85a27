package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.timetabling.testing.XhsttText.constraint;
import static org.gleis.timetabling.testing.XhsttText.event;
import static org.gleis.timetabling.testing.XhsttText.refs;
import static org.gleis.timetabling.testing.XhsttText.tag;

import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.search.presolve.Presolved;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.testing.AllMeetings;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Test;

/** The whole search on schools with courses. */
class CoursesTest {
  private static final String ALL = refs("EventGroup", "all");
  private static final String NO_CLASHES =
      constraint("AvoidClashes", -1, "Linear", refs("ResourceGroup", "Everyone"), "");

  private static SolveResult solve(School school, long deadEnds) {
    Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(deadEnds);
    return Timetabler.solve(school, new SolveOptions(Search.AUTO, effort, false), incumbent -> {});
  }

  @Test
  void reachesTheLeastCostOfAllTimetablesOfTinyInstances() {
    int feasible = 0;
    for (long seed = 0; seed < 250; seed++) {
      School school = RandomArchives.of(seed, 3, 2, 2, 3);
      if (school.courses().stream()
              .flatMap(it -> it.slots().stream())
              .filter(Course.Slot::isOpen)
              .count()
          > 1) {
        continue;
      }
      double optimum = AllMeetings.cheapestWithinDays(school);
      SolveResult result = solve(school, 600);
      assertThat(result.status()).isNotEqualTo(Status.IMPOSSIBLE);
      assertThat(result.verdict()).isEqualTo(Checker.check(school, result.timetable()));
      if (optimum < Double.POSITIVE_INFINITY) {
        assertThat(result.isSolved()).as("seed %d", seed).isTrue();
        assertThat(result.verdict().soft()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        assertThat(result.status() == Status.OPTIMAL || result.verdict().soft() > 0).isTrue();
        feasible++;
      }
    }
    assertThat(feasible).isGreaterThan(100);
  }

  @Test
  void breaksTheCheapestHardRuleIfNotAllCanHold() {
    String events = event("e", 2, "T", "all", "") + event("f", 1, "T", "all", "");
    for (int absence : List.of(1, 1000)) {
      String rules =
          constraint("AssignTime", -absence, "Linear", ALL, "")
              + constraint("AvoidClashes", -7, "Linear", refs("Resource", "T"), "");
      SolveResult result =
          solve(XhsttText.school(XhsttText.archive(1, 1, events, rules, "")), 2000);
      assertThat(result.status()).isEqualTo(Status.UNKNOWN);
      assertThat(result.verdict().hard()).isEqualTo(Math.min(absence, 7));
    }
  }

  @Test
  void theKernelAloneAlsoBreaksTheCheapestHardRuleAndTellsWhy() {
    String rules =
        constraint("AssignTime", -1000, "Linear", ALL, "")
            + NO_CLASHES
            + constraint(
                "AvoidUnavailableTimes", -7, "Linear", refs("Resource", "T"), refs("Time", "A1"))
            + constraint(
                "AvoidUnavailableTimes", -3, "Linear", refs("Resource", "T"), refs("Time", "B1"));
    School school =
        XhsttText.school(XhsttText.archive(1, 1, event("e", 1, "T", "all", ""), rules, ""));
    SolveOptions options = new SolveOptions(Search.COMPLETE, Effort.of(Pruners.defaults()), false);
    SolveResult result = Timetabler.solve(school, options, incumbent -> {});
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.verdict().hard()).isEqualTo(3);
    assertThat(result.obstacles()).isNotEmpty();
  }

  @Test
  void cutsARunOfManyPeriodsIntoAsManyMeetingsAsAreWished() {
    String rules =
        constraint("AssignTime", -1, "Linear", ALL, "")
            + NO_CLASHES
            + constraint("SplitEvents", 1, "Linear", ALL, XhsttText.split(1, 9, 4, 4));
    School school =
        XhsttText.school(XhsttText.archive(8, 1, event("e", 9, "T", "all", ""), rules, ""));
    Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(100);
    Timetable timetable =
        Timetabler.solve(school, new SolveOptions(Search.REPAIR, effort, true), incumbent -> {})
            .timetable();
    assertThat(Meeting.of(school, school.courses().get(0), timetable.placements())).hasSize(4);
  }

  @Test
  void proofsDoNotCountIfLinkedCoursesCouldOrderTheirMeetingsDifferently() {
    // Two periods are one double, but three are a double and a single in either order.
    for (int periods : List.of(2, 3)) {
      String events = event("e", periods, "T", "all", "") + event("f", periods, "U", "all", "");
      String rules =
          constraint("AssignTime", -1, "Linear", ALL, "")
              + NO_CLASHES
              + constraint("LinkEvents", -1, "Linear", ALL, "")
              + constraint(
                  "PreferTimes",
                  -1,
                  "Linear",
                  ALL,
                  refs("Time", "A1 A2 B1 B2") + tag("Duration", 2))
              + constraint("SplitEvents", -1, "Linear", ALL, XhsttText.split(4 - periods, 2, 1, 2));
      School school = XhsttText.school(XhsttText.archive(3, 3, events, rules, ""));
      assertThat(Presolved.of(school).isExact()).isEqualTo(periods == 2);
    }
  }

  @Test
  void leavesASlotVacantRatherThanALessonWithoutATime() {
    String events =
        event("e", 2, "r", "all", "")
            + event("f", 2, "r", "all", "")
            + event("x", 1, "r", "all", "");
    String rules =
        constraint("AssignTime", -1000, "Linear", ALL, "")
            + constraint("AssignResource", -2, "Linear", ALL, tag("Role", "r"))
            + constraint("AvoidClashes", -5, "Linear", refs("Resource", "R S"), "");
    SolveResult result = solve(XhsttText.school(XhsttText.archive(1, 1, events, rules, "")), 2000);
    assertThat(result.verdict().hard()).isEqualTo(2);
    assertThat(result.timetable().unplaced()).isEmpty();
  }

  @Test
  void lowersTheSoftCostOfATimetableThatCannotBeValid() {
    StringBuilder events = new StringBuilder(event("full", 10, "T", "all", ""));
    for (String slots : List.of("U", "V", "C", "R", "S")) {
      events.append(event(slots, 4, slots, "all g", ""));
    }
    String rules =
        constraint("AssignTime", -1, "Linear", ALL, "")
            + NO_CLASHES
            + constraint(
                "LimitIdleTimes",
                1,
                "Quadratic",
                refs("ResourceGroup", "Everyone"),
                refs("TimeGroup", "A B") + XhsttText.bounds(0, 0))
            + constraint(
                "ClusterBusyTimes",
                1,
                "Linear",
                refs("Resource", "U V C R S"),
                refs("TimeGroup", "A B") + XhsttText.bounds(0, 1));
    Verdict verdict =
        solve(XhsttText.school(XhsttText.archive(5, 4, events.toString(), rules, "")), 8000)
            .verdict();
    assertThat(verdict.hard()).isEqualTo(1);
    assertThat(verdict.soft()).isZero();
  }

  @Test
  void keepsAPreassignedTimeEvenIfTheSearchGetsNoTime() {
    String events =
        event("p", 2, "T", "all", "<Time Reference='A2'/>") + event("e", 1, "T", "all", "");
    School school =
        XhsttText.school(
            XhsttText.archive(
                2, 2, events, constraint("AssignTime", -9, "Linear", ALL, "") + NO_CLASHES, ""));
    for (Search search : Search.values()) {
      Effort none = Effort.of(Pruners.defaults()).withCancelled(() -> true);
      Timetable timetable =
          Timetabler.solve(school, new SolveOptions(search, none, false), incumbent -> {})
              .timetable();
      assertThat(timetable.placements().subList(0, 2))
          .extracting(Placement::start)
          .containsExactly(1, 2);
    }
  }

  @Test
  void lowersTheSoftCostIfNoHardRuleAsksForTimesAndNotAllFit() {
    String events = event("full", 10, "T", "all", "") + event("e", 4, "U", "all", "");
    String rules =
        constraint("AssignTime", 100, "Linear", ALL, "")
            + NO_CLASHES
            + constraint(
                "ClusterBusyTimes",
                1,
                "Linear",
                refs("Resource", "U"),
                refs("TimeGroup", "A") + XhsttText.bounds(0, 0));
    SolveResult result = solve(XhsttText.school(XhsttText.archive(5, 4, events, rules, "")), 8000);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat(result.verdict().soft()).isEqualTo(100);
  }
}
