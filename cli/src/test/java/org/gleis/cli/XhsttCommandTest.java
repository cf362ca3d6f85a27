package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.gleis.cli.Run.gleis;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XhsttCommandTest {
  private static final Path EXAMPLE = Path.of("../examples/two-classes.xml");

  @TempDir Path folder;

  private Run solve(Path school, String out, Object... options) {
    Stream<Object> common =
        Stream.of("solve", school, "--out", folder.resolve(out), "--dead-ends", 4000, "--json");
    return gleis(Stream.concat(common, Stream.of(options)).toArray());
  }

  private Path exampleWith(String old, String replacement) throws IOException {
    assertThat(EXAMPLE).content().contains(old);
    return Files.writeString(
        folder.resolve("changed.xml"), Files.readString(EXAMPLE).replace(old, replacement));
  }

  @Test
  void solvesAnInstanceAndWritesAnArchiveThatChecksAtTheSameCost() {
    JsonNode solved = solve(EXAMPLE, "out", "--xlsx").exits(0).json();
    Path archive = folder.resolve("out/timetable.xml");
    for (Path problem : List.of(EXAMPLE, archive)) {
      JsonNode checked = gleis("check", problem, archive, "--json").exits(0).json();
      assertThat(checked.get("soft")).isEqualTo(solved.get("soft"));
    }
    assertThat(archive).content().contains("<ObjectiveValue>" + solved.get("soft") + "<");
    assertThat(folder.resolve("out/timetable.csv"))
        .content()
        .containsPattern(",2,7a,Science,T[23],Lab,");
    assertThat(folder.resolve("out/index.html")).content().contains("Two classes", "AFreeDay");
    assertThat(gleis("tracks", EXAMPLE).exits(0).out()).contains("7a", "7b");
  }

  @Test
  void aStoredSolutionIsAStartOnlyIfAskedFor() {
    solve(EXAMPLE, "first", "--seed", 5).exits(0);
    Path stored = folder.resolve("first/timetable.xml");
    solve(EXAMPLE, "bare").exits(0);
    solve(stored, "unasked").exits(0);
    JsonNode asked = solve(stored, "asked", "--from", stored).exits(0).json();
    assertThat(asked.get("moves")).isEmpty();
    Path first = folder.resolve("first/timetable.csv");
    assertThat(folder.resolve("asked/timetable.csv")).hasSameTextualContentAs(first);
    assertThat(folder.resolve("unasked/timetable.csv"))
        .hasSameTextualContentAs(folder.resolve("bare/timetable.csv"))
        .content()
        .isNotEqualTo(contentOf(first.toFile()));
  }

  @Test
  void anInstanceWithoutAValidTimetableGetsOneThatIsMarkedAndCosted() throws IOException {
    Path overworked = exampleWith("<Maximum>6<", "<Maximum>5<");
    Run run = solve(overworked, "out").exits(4);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
    assertThat(run.json().get("hard").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("INVALID TIMETABLE: hard cost 1", "T1 has a workload of 6");
    assertThat(gleis("check", overworked, folder.resolve("out/timetable.xml")).exits(1).out())
        .contains("[Workload, line");
  }

  @Test
  void refusesWhatItCannotDoByName() {

    assertThat(gleis("convert", EXAMPLE, folder.resolve("x.yaml")).exits(2).err())
        .contains("cannot hold courses with open splits or staff, or ranked hard rules");
    assertThat(gleis("convert", SolveCommandTest.SMALL, folder.resolve("x.xml")).exits(2).err())
        .contains("writes only");
    assertThat(gleis("check", EXAMPLE, EXAMPLE).exits(2).err()).contains("no solution");
    assertThat(solve(EXAMPLE, "out", "--instance", "TwoClass").exits(2).err())
        .contains("did you mean 'TwoClasses'");
    assertThat(solve(SolveCommandTest.SMALL, "out", "--instance", "x").exits(2).err())
        .contains("only an XHSTT archive");
  }

  private static Path data() {
    String root = System.getenv("GLEIS_DATA");
    assumeTrue(root != null, "GLEIS_DATA names no folder");
    return Path.of(root, "xhstt");
  }

  @Test
  @Tag("outside")
  void costsThePublishedSolutionsAsPublished() throws IOException {
    List<String> rows = Files.readAllLines(data().resolve("published-costs.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path file = data().resolve(cells[0]);
      JsonNode verdict =
          gleis("check", file, file, "--solution", cells[1], "--json")
              .exits(cells[3].equals("0") ? 0 : 1)
              .json();
      assertThat(verdict.get("hard") + " " + verdict.get("soft"))
          .as(row)
          .isEqualTo(cells[3] + " " + cells[4]);
    }
  }

  @Tag("outside")
  @ParameterizedTest
  @CsvSource({
    "Hdtt4,auto",
    "GR-H1-97,auto",
    "GR-H1-97,complete",
    "Sudoku4x4,repair",
    "BrazilInstance1,auto",
    "AU-TE-99,auto"
  })
  void aSecondJudgeAcceptsTheTimetableAtTheSameCost(String name, String search) throws IOException {
    Path file = data().resolve(name + ".xml");
    JsonNode result =
        gleis(
                "solve",
                file,
                "--out",
                folder,
                "--first",
                "--dead-ends",
                5_000_000,
                "--search",
                search,
                "--json")
            .exits(0)
            .json();
    Process judge =
        new ProcessBuilder(
                "python3",
                "../benchmarks/xhstt_judge.py",
                folder.resolve("timetable.xml").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(judge.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo("0 " + result.get("soft"));
  }
}
