package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a plugin does wrong in a search, the user gets one line with its jar's name. */
class PluginFaultTest {
  private static final String SCHOOL =
      """
      format: 1
      week: {days: [Mon, Tue], periods: 3}
      classes: {5a: }
      teachers: {MA: }
      subjects: {Maths: }
      lessons: [{class: 5a, subject: Maths, teacher: MA, periods: 2}]
      rules: [{subject: Maths, constraint: faulty, arguments: {fault: %d}}]
      """;

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    FaultyPlugin.writeJar(folder.resolve("faulty.jar"));
  }

  private Run solve(int ruleFault, String prunerFault, Object... more) throws IOException {
    Path school = Files.writeString(folder.resolve("school.yaml"), SCHOOL.formatted(ruleFault));
    List<Object> words = new ArrayList<>(List.of("solve", school, "--out", folder.resolve("out")));
    words.addAll(List.of("--plugins", folder, "-Dpruner.faulty.pruner.fault=" + prunerFault));
    words.addAll(List.of(more));
    return Run.gleis(words.toArray());
  }

  private static void assertBlamed(Run run, String deed) {
    assertThat(run.exits(1).err().lines().filter(line -> line.contains("(faulty.jar)")))
        .as(run.err())
        .singleElement()
        .asString()
        .contains(deed);
    assertThat(run.err()).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "0, throw, complete, pruner faulty.pruner (faulty.jar) threw ArithmeticException: / by zero",
    "0, throw, paper, pruner faulty.pruner (faulty.jar) threw ArithmeticException: / by zero",
    "0, pry, complete, outside its scope",
    "1, none, complete, threw IllegalStateException: no opinion",
    "1, none, repair, threw IllegalStateException: no opinion",
    "1, none, auto, threw IllegalStateException: no opinion",
    "2, none, auto, threw IllegalStateException: no rule",
    "3, none, auto, FaultyPlugin (faulty.jar) threw IllegalStateException: no rule",
    "3, none, complete, FaultyPlugin (faulty.jar) threw IllegalStateException: no rule",
    "3, none, repair, FaultyPlugin (faulty.jar) threw IllegalStateException: no rule"
  })
  void inASolve(int ruleFault, String prunerFault, String search, String deed) throws IOException {
    assertBlamed(solve(ruleFault, prunerFault, "--search", search, "--threads", 2), deed);
  }

  @Test
  void theCheckedModeNamesThePrunerThatLosesAKnownTimetable() throws IOException {
    solve(0, "none").exits(0);
    Path known = Files.copy(folder.resolve("out/timetable.yaml"), folder.resolve("known.yaml"));
    assertBlamed(solve(0, "overprune", "--check-against", known), "pruner faulty.pruner");
  }

  @ParameterizedTest
  @CsvSource({
    "0, throw, / by zero",
    "1, none, no opinion",
    "2, none, no rule",
    "0, hang, pruner faulty.pruner (faulty.jar) did not return"
  })
  void inFlatZinc(int ruleFault, String prunerFault, String deed) throws IOException {
    String model = "var 1..3: x; var 1..3: y; constraint faulty([x, y], %d); solve satisfy;";
    Path file = Files.writeString(folder.resolve("m.fzn"), model.formatted(ruleFault));
    String option = "-Dpruner.faulty.pruner.fault=" + prunerFault;
    int limit = prunerFault.equals("hang") ? 1 : 0;
    assertBlamed(Run.gleis("fzn", file, "-t", limit, "-p", 2, "--plugins", folder, option), deed);
  }
}
