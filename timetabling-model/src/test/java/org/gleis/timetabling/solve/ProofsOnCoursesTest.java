package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.testing.AllMeetings;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Checker;
import org.junit.jupiter.api.Test;

/** Proofs about a presolved school hold for the whole one, with all its odd timetables. */
class ProofsOnCoursesTest {
  private static final int SCHOOLS = Integer.getInteger("gleis.schools", 250);

  private static SolveResult solve(School school, Search search) {
    Effort effort = Effort.of(Pruners.defaults()).withDeadEnds(5000);
    return Timetabler.solve(school, new SolveOptions(search, effort, false), progress -> {});
  }

  @Test
  void theKernelProvesOnlyWhatBruteForceFinds() {
    int proved = 0;
    int refuted = 0;
    for (long seed = 0; seed < SCHOOLS; seed++) {
      School school = RandomArchives.of(seed, 3, 2, seed % 4 == 0 ? 3 : 2, 4);
      if (school.lessons().size() > 4
          || school.courses().stream()
                  .flatMap(it -> it.slots().stream())
                  .filter(Course.Slot::isOpen)
                  .count()
              > 1) {
        continue;
      }
      SolveResult result = solve(school, Search.COMPLETE);
      assertThat(result.verdict()).isEqualTo(Checker.check(school, result.timetable()));
      boolean claimsOptimum = result.status() == Status.OPTIMAL && result.verdict().soft() > 0;
      if (claimsOptimum || !result.obstacles().isEmpty()) {
        double optimum = AllMeetings.cheapest(school);
        assertThat(optimum)
            .as("seed %d", seed)
            .isEqualTo(claimsOptimum ? result.verdict().soft() : Double.POSITIVE_INFINITY);
        proved += claimsOptimum ? 1 : 0;
        refuted += claimsOptimum ? 0 : 1;
      }
    }
    assertThat(List.of(proved, refuted)).allMatch(count -> count > SCHOOLS / 50);
  }

  @Test
  void countingExplainsAnInstanceThatStillGetsItsLeastBadTimetable() {
    String rules =
        XhsttText.constraint("AssignTime", -1, "Linear", XhsttText.refs("EventGroup", "all"), "")
            + XhsttText.constraint(
                "AvoidClashes", -5, "Linear", XhsttText.refs("ResourceGroup", "Everyone"), "");
    String events =
        XhsttText.event("e", 3, "T", "all", "") + XhsttText.event("f", 2, "T", "all", "");
    School school = XhsttText.school(XhsttText.archive(2, 2, events, rules, ""));

    SolveResult result = solve(school, Search.AUTO);

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.verdict().hard()).isEqualTo(1);
    assertThat(result.obstacles()).hasSize(1);
    assertThat(result.obstacles().get(0).text())
        .contains("has lessons for 5 periods, but only 4 are open");
    assertThat(result.obstacles().get(0).lessons()).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void theKernelAloneBreaksTheCheapestOfRankedRules() {
    String event = XhsttText.refs("Event", "e");
    String rules =
        XhsttText.constraint("AssignTime", -1000, "Linear", event, "")
            + XhsttText.constraint("PreferTimes", -7, "Linear", event, XhsttText.refs("Time", "A1"))
            + XhsttText.constraint(
                "PreferTimes", -3, "Linear", event, XhsttText.refs("Time", "B1"));
    School school =
        XhsttText.school(
            XhsttText.archive(2, 2, XhsttText.event("e", 1, "T", "all", ""), rules, ""));

    assertThat(solve(school, Search.COMPLETE).verdict().hard()).isEqualTo(3);
  }
}
