package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code gleis solve} says when it has no timetable to give. */
class ExplanationTest {
  private static final Path SCHOOLS = Path.of("src/test/resources/impossible");

  @TempDir Path out;

  private Run solve(String school, int deadEnds) {
    return gleis("solve", SCHOOLS.resolve(school), "--out", out, "--dead-ends", deadEnds, "--json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"idle-teacher.yaml", "idle-teacher-min-days.fet"})
  void namesATeacherWhoHasNoLessonsForAMinimum(String school) {
    assertThat(solve(school, 1000).exits(3).err())
        .contains("where there are none: Birch has 0 days")
        .doesNotContain("Ash");
  }

  @Test
  void aMinimumOnATagSparesTeachersWhoLackIt() {
    assertThat(solve("idle-teacher-tag.fet", 1000).exits(0).json().get("hard").asInt()).isZero();
  }

  private String onlyReason(String school) {
    JsonNode reasons = solve(school, 1000).exits(3).json().get("reasons");
    assertThat(reasons).hasSize(1);
    return reasons.toString();
  }

  @Test
  void namesTheRuleThatTiesALessonToAnothersPin() {
    assertThat(onlyReason("hidden-tie.fet"))
        .contains(
            "lessons 2, 3 starting together",
            "lesson 1 starting only on D0 H2",
            "lesson 3 starting only on D0 H2");
  }

  @Test
  void namesTheCouplingAndBothTeachersOnce() {
    assertThat(onlyReason("hidden-coupling.yaml"))
        .containsOnlyOnce("are coupled")
        .containsOnlyOnce("Abel is unavailable on Mon")
        .containsOnlyOnce("Berg is unavailable on Tue");
  }

  @Test
  void saysOneCauseOnceHoweverManyCountsItUpsets() {
    assertThat(onlyReason("days-off.xlsx"))
        .contains(
            "are coupled", "Nagel is unavailable", "Otte is unavailable", "Pohl is unavailable")
        .doesNotContain("5b is unavailable", "spread", "R1");
  }

  private List<String> helpfulRelaxations(Path school, int deadEnds) {
    Run run =
        gleis(
            "solve", school, "--out", out, "--search", "repair", "--dead-ends", deadEnds, "--json");
    return run.exits(4).json().get("blockers").findValuesAsText("text").stream()
        .takeWhile(text -> text.contains("without which"))
        .toList();
  }

  @Test
  void afterALimitOnlyRulesWhoseRelaxationHelpedComeFirst() {
    assertThat(helpfulRelaxations(SCHOOLS.resolve("forced-gap.yaml"), 100_000))
        .containsExactly("no gaps (line 10), without which a trial placed every lesson");
  }

  @Test
  void findsTheRuleThatMakesARealSchoolTooHard() {
    assertThat(helpfulRelaxations(SCHOOLS.resolve("too-hard.xlsx"), 80_000).stream().limit(3))
        .anyMatch(text -> text.startsWith("no teacher gaps"));
  }

  @Test
  void findsThePeriodWithMoreClassesThanTeachers() {
    Run run = solve("too-few-teachers.xlsx", 20_000).exits(3);
    assertThat(run.json().get("deadEnds").asInt()).isZero();
    assertThat(run.err())
        .contains("On Fri 1, 12 classes have to be taught", "only 11 teachers", "every day");
  }
}
