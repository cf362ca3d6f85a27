package org.gleis.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example plugin, built by itself and dropped into the distribution. */
@DisabledOnOs(OS.WINDOWS)
class ExamplePluginIT {
  private static final String PRUNER = "example.distinct-hours";

  // The wish pulls all three lessons into the first period, against the plugin's rule.
  private static final String SCHOOL =
      """
      format: 1
      week: {days: [Mon, Tue, Wed], periods: 3}
      classes: {5a: }
      teachers: {MA: }
      subjects: {Maths: }
      lessons:
        - {class: 5a, subject: Maths, teacher: MA, periods: 3}
      rules:
        - {subject: Maths, during: 1, weight: 1}
      """;

  private static final String RULE =
      "  - {subject: Maths, constraint: distinct_hours, arguments: {periods_per_day: 3}}\n";

  // Everything fits into Monday, where the wish wants it: 6 periods in the lab and 3 in the gym.
  private static final String ROOMS =
      """
      format: 1
      week: {days: [Mon, Tue], periods: 6}
      rooms: [Lab, Gym]
      lessons:
        - {class: 5a, subject: Chemistry, teacher: CA, split: [2, 1], room: Lab}
        - {class: 5b, subject: Chemistry, teacher: CB, split: [2, 1], room: Lab}
        - {class: 5a, subject: Sport, teacher: SP, split: [3], room: Gym}
      rules:
        - {during: Mon, weight: 0.5}
      """;

  private static Unpacked gleis;

  @BeforeAll
  static void buildAndDropIn(@TempDir Path folder) throws Exception {
    gleis = Unpacked.in(folder);
    Files.copy(gleis.buildExamplePlugin(), gleis.home().resolve("plugins/example.jar"));
    Files.writeString(gleis.work().resolve("plain.yaml"), SCHOOL);
    Files.writeString(gleis.work().resolve("ruled.yaml"), SCHOOL + RULE);
    Files.writeString(gleis.work().resolve("rooms.yaml"), ROOMS);
    gleis.gleis("convert", "rooms.yaml", "rooms.fet").exits(0);
  }

  /** Solves the FET school under the plugin's family, into a folder named after the weight. */
  private static JsonNode solveWithRoomUse(String weight) throws Exception {
    String rules = weight + ".yaml";
    Files.writeString(
        gleis.work().resolve(rules), "- {max_room_use_per_day: 4, weight: " + weight + "}");
    return gleis
        .gleis(
            "solve", "rooms.fet", "--rules", rules, "--dead-ends", 500, "--json", "--out", weight)
        .exits(0)
        .json();
  }

  private static int periodsOnMonday(String out, String room) throws Exception {
    return Files.readAllLines(gleis.work().resolve(out).resolve("timetable.csv")).stream()
        .filter(row -> row.startsWith("Mon,") && row.contains("," + room + ","))
        .mapToInt(row -> Integer.parseInt(row.split(",", -1)[2]))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hard", "10"})
  void itsFamilyOverridesAWishOfAFetSchool(String weight) throws Exception {
    solveWithRoomUse(weight);
    assertThat(periodsOnMonday(weight, "Lab")).isEqualTo(4);
    assertThat(periodsOnMonday(weight, "Gym")).isEqualTo(3);
  }

  @Test
  void aCheapRuleOfItsFamilyGivesWayAndIsChargedByThePeriod() throws Exception {
    assertThat(solveWithRoomUse("0.01").get("soft").asDouble()).isCloseTo(0.02, within(1e-9));
    assertThat(periodsOnMonday("0.01", "Lab")).isEqualTo(6);

    Files.writeString(gleis.work().resolve("strict.yaml"), "- {max_room_use_per_day: 4}");
    Run check = gleis.gleis("check", "rooms.fet", "0.01/timetable.fet", "--rules", "strict.yaml");
    assertThat(check.exits(1).out()).contains("Lab is used 6 periods on Mon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hard", "10"})
  @Tag("outside")
  void fetAcceptsATimetableUnderItsFamily(String weight) throws Exception {
    solveWithRoomUse(weight);
    Path judge = Path.of("../benchmarks/fet_judge.py").toAbsolutePath();
    Run verdict =
        Shell.run(gleis.work(), "python3", "-B", judge, "rooms.fet", weight + "/timetable.fet");
    assertThat(verdict.exits(0).out()).startsWith("valid soft=");
  }

  private static long prunings(Run solve) {
    for (JsonNode pruner : solve.exits(0).json().get("pruners")) {
      if (pruner.get("id").asText().equals(PRUNER)) {
        return pruner.get("prunings").asLong();
      }
    }
    return 0;
  }

  private static Run solve(String search, String out, String setting) throws Exception {
    return gleis.gleis(
        "solve",
        "ruled.yaml",
        "--search",
        search,
        "--first",
        "--json",
        "--out",
        out,
        "-D",
        setting);
  }

  private static void assertRespected(String out) throws Exception {
    String timetable = Files.readString(gleis.work().resolve(out).resolve("timetable.yaml"));
    assertThat(
            Pattern.compile("\\bperiod: \"?(\\d)")
                .matcher(timetable)
                .results()
                .map(m -> m.group(1)))
        .containsExactlyInAnyOrder("1", "2", "3");
  }

  @Test
  void isListed() throws Exception {
    assertThat(
            gleis.gleis("pruners", "-D", "pruner.example.pigeonhole.assign=false").exits(0).out())
        .containsPattern(PRUNER + " +DistinctHours +HIGH +example.jar +enabled")
        .containsPattern("example.pigeonhole +AllDifferent .* assign=false")
        .contains("distinct_hours(lessons: variables, periods_per_day: integer)");
  }

  @Test
  void prunesUntilAPropertySwitchesItOffAndTheRuleHoldsEitherWay() throws Exception {
    assertThat(prunings(solve("complete", "on", "pruners.enabled=example.*"))).isPositive();
    assertRespected("on");
    assertThat(prunings(solve("complete", "off", "pruners.disabled=example.*"))).isZero();
    assertRespected("off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "repair", "paper"})
  void everySearchRespectsItsRule(String search) throws Exception {
    solve(search, search, "pruners.enabled=*").exits(0);
    assertRespected(search);
  }

  @Test
  void theCheckReportsItsRule() throws Exception {
    gleis.gleis("solve", "plain.yaml", "--out", "plain").exits(0);
    assertThat(gleis.gleis("check", "ruled.yaml", "plain/timetable.yaml").exits(1).out())
        .contains("distinct_hours");
  }

  @Test
  void theTraceNamesIt() throws Exception {
    Run traced =
        gleis.gleis(
            "solve",
            "ruled.yaml",
            "--search",
            "paper",
            "--trace",
            "--stats",
            "--first",
            "-D",
            "pruners.enabled=example.*");
    assertThat(traced.exits(0).err()).contains(PRUNER);
    assertThat(traced.out()).containsPattern(PRUNER + " +[1-9]");
  }

  @Test
  void aPluginsFolderInTheWorkingDirectoryIsNotLoaded() throws Exception {
    Path stray = Files.createDirectory(gleis.work().resolve("plugins"));
    Files.writeString(stray.resolve("stray.jar"), "not a jar");
    assertThat(gleis.gleis("pruners").exits(0).err()).isEmpty();
    assertThat(gleis.gleis("solve", "ruled.yaml", "-D", "plugins.dir=").exits(2).err())
        .contains("ruled.yaml:10", "no plugin offers the constraint 'distinct_hours'");
  }

  @Test
  @Tag("outside")
  void aMiniZincModelCallsItsConstraint() throws Exception {
    String model =
        """
        predicate distinct_hours(array[int] of var int: lessons, int: periods_per_day);
        array[1..3] of var 0..8: start;
        constraint distinct_hours(start, 3);
        solve maximize sum(s in start)(s mod 3 + 10 * (s div 3));
        output ["\\(sort(fix(start)))"];
        """;
    Files.writeString(gleis.work().resolve("model.mzn"), model);
    Path solver = gleis.home().resolve("minizinc/gleis.msc");
    assertThat(
            Shell.run(gleis.work(), Shell.MINIZINC, "--solver", solver, "model.mzn").exits(0).out())
        .isEqualTo("[6, 7, 8]\n----------\n==========\n");
  }
}
