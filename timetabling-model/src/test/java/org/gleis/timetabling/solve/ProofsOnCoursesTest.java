package org.gleis.timetabling.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.kernel.Status;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.testing.RandomArchives;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Meeting;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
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
        double optimum =
            cheapest(
                school, new ArrayList<>(Timetable.empty(school.lessons().size()).placements()), 0);
        assertThat(optimum)
            .as("seed %d", seed)
            .isEqualTo(claimsOptimum ? result.verdict().soft() : Double.POSITIVE_INFINITY);
        proved += claimsOptimum ? 1 : 0;
        refuted += claimsOptimum ? 0 : 1;
      }
    }
    assertThat(List.of(proved, refuted)).allMatch(count -> count > SCHOOLS / 50);
  }

  /** Meetings may come in any order, lack a time, and run into the next day. */
  private static double cheapest(School school, List<Placement> placements, int lesson) {
    if (lesson == placements.size()) {
      Verdict verdict = Checker.check(school, new Timetable(placements));
      return verdict.isValid() ? verdict.soft() : Double.POSITIVE_INFINITY;
    }
    Course course = school.courses().get(school.courseOf(lesson));
    List<Integer> rest =
        course.lessons().subList(course.lessons().indexOf(lesson), course.lessons().size());
    List<List<Integer>> holders = new ArrayList<>();
    for (Course.Slot slot : course.slots()) {
      holders.add(Stream.concat(Stream.of(SchoolView.NOBODY), slot.candidates().stream()).toList());
    }
    Week week = school.week();
    double least = Double.POSITIVE_INFINITY;
    for (int length = 1; length <= rest.size(); length++) {
      for (int start = -1; start < week.periodCount(); start++) {
        boolean fits =
            start < 0
                || (!week.breaks().contains(start)
                    && week.rankOf(start) + length <= week.open().size());
        if (fits && (course.start() == Course.ANY_START || start == course.start())) {
          for (List<Integer> staff : Lists.cartesianProduct(holders)) {
            Meeting.lay(week, rest.subList(0, length), start, staff, placements);
            least = Math.min(least, cheapest(school, placements, lesson + length));
          }
        }
      }
    }
    return least;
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
