package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  static final Path SMALL = Path.of("../examples/small.yaml");

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = folder.resolve("out");
  }

  private Run solve(Path school, Object... options) {
    return gleis(
        Stream.concat(Stream.of("solve", school, "--out", out, "--threads", 1), Stream.of(options))
            .toArray());
  }

  private Path smallWith(String old, String replacement) throws IOException {
    assertThat(SMALL).content().contains(old);
    return Files.writeString(
        folder.resolve("changed.yaml"), Files.readString(SMALL).replace(old, replacement));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "complete", "repair", "paper"})
  void writesATimetableThatTheCheckPasses(String search) {
    Path school = folder.resolve("school.yaml");
    gleis("init", school).exits(0);
    JsonNode result = solve(school, "--first", "--search", search, "--json").exits(0).json();
    assertThat(result.get("status").asText()).isIn("solved", "optimal");
    assertThat(result.fieldNames())
        .toIterable()
        .contains("hard", "soft", "seconds", "deadEnds", "pruners");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("index.html", "timetable.csv", "timetable.yaml");
    for (String name : List.of("timetable.yaml", "timetable.csv")) {
      JsonNode verdict = gleis("check", school, out.resolve(name), "--json").exits(0).json();
      assertThat(verdict.get("status").asText()).isEqualTo("valid");
      assertThat(verdict.get("soft")).isEqualTo(result.get("soft"));
      assertThat(verdict.get("quality")).isEqualTo(result.required("quality"));
    }
  }

  @Test
  void aLimitOnWorkGivesTheSameTimetableEveryRun() throws IOException {
    solve(SMALL, "--dead-ends", 3000, "--seed", 7).exits(0);
    String first = Files.readString(out.resolve("timetable.csv"));
    solve(SMALL, "--dead-ends", 3000, "--seed", 7).exits(0);
    assertThat(out.resolve("timetable.csv")).hasContent(first);
    assertThat(out.resolve("previous")).doesNotExist();
  }

  @Test
  void theCheckNamesWhatAnEditBroke() throws IOException {
    solve(SMALL, "--first").exits(0);
    Path edited = out.resolve("timetable.yaml");
    Files.writeString(
        edited, Files.readString(edited).replaceFirst("(id: 6a/Maths/2, day:) \\w+", "$1 Wed"));
    assertThat(gleis("check", SMALL, edited).exits(1).out())
        .contains("hard: Maths of 6a with MA2", "when MA2 is unavailable");
    assertThat(gleis("check", SMALL, SMALL).exits(2).err())
        .contains("this is a school, not a timetable");
  }

  @Test
  void anImpossibleSchoolGetsItsReasonAndNoStaleTimetable() throws IOException {
    solve(SMALL, "--first", "--xlsx").exits(0);
    String earlier = Files.readString(out.resolve("timetable.yaml"));
    Run run = solve(smallWith("available: Tue-Thu", "available: Tue 1-2"), "--json").exits(3);
    assertThat(run.json().get("status").asText()).isEqualTo("impossible");
    assertThat(run.json().get("reasons").toString()).contains("AR1");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("index.html", "previous");
    assertThat(out.resolve("index.html"))
        .content(UTF_8)
        .contains("This school has no timetable", "AR1");
    assertThat(out.resolve("previous/timetable.yaml")).hasContent(earlier);
  }

  @Test
  void aPartialTimetableSaysSoAndKeepsTheEarlierValidOne() throws IOException {
    solve(SMALL, "--first").exits(0);
    Path impossible = smallWith("rules:", "rules:\n  - {lesson: 5a/History, same_day: true}");
    for (int repeat = 0; repeat < 2; repeat++) {
      Run run = solve(impossible, "--search", "repair", "--dead-ends", 500, "--json").exits(4);
      assertThat(run.json().get("status").asText()).isEqualTo("unknown");
      assertThat(run.json().get("unplaced").toString()).contains("5a/History");
      assertThat(run.err()).contains("Lessons not placed:", "What blocked them most:", "same_day");
    }
    assertThat(out.resolve("timetable.yaml")).content().contains("partial: true");
    assertThat(out.resolve("timetable.csv")).content().contains("NOT PLACED");
    assertThat(out.resolve("index.html")).content(UTF_8).contains("PARTIAL TIMETABLE");
    gleis("check", SMALL, out.resolve("timetable.yaml")).exits(1);
    gleis("check", SMALL, out.resolve("previous/timetable.yaml")).exits(0);
  }

  @Test
  void fromMovesOnlyWhatHasToMove() throws IOException {
    String week = "format: 1\nweek: {days: 5, periods: 4}\n";
    String lessons =
        "lessons:\n- {class: a, subject: M, teacher: A, periods: 1, starts_at: Mon 1}\n- {class: a, subject: E, teacher: B, periods: 9}\n";
    Path school = Files.writeString(folder.resolve("s.yaml"), week + lessons);
    solve(school).exits(0);
    Files.writeString(
        school,
        week
            + lessons.replace("starts_at", "not_during")
            + "- {class: b, subject: New, teacher: A, periods: 2}");
    Run run =
        solve(school, "--from", out.resolve("timetable.csv"), "--dead-ends", 20_000, "--json")
            .exits(0);
    assertThat(run.json().get("moves")).hasSize(1);
    assertThat(run.err()).contains("1 lesson moved:", "M of a with A (lesson a/M/1): Mon 1 -> ");
  }

  @Test
  void namesStayTextEverywhere() throws IOException {
    Path school =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
        format: 1
        name: </title><script>x</script>
        week: {days: 1, periods: [8:00-8:45]}
        lessons: [{class: "../../up", subject: "=1+1", teacher: '"><img src=x>', room: "@R", periods: 1}]
        """
                + "rules: [{name: <i>, not_during: Mon, weight: 1}]");
    solve(school, "--first", "--xlsx", "--term", "2026-09-01..2026-09-30").exits(0);
    assertThat(out.resolve("index.html"))
        .content(UTF_8)
        .contains("&lt;img")
        .doesNotContain("<img", "<script>x", "<i>");
    assertThat(out.resolve("timetable.csv")).content().contains(",'=1+1,", ",'@R,");
    gleis("check", school, out.resolve("timetable.csv")).exits(0);
    assertThat(out.resolve("calendars").toFile().list())
        .containsExactlyInAnyOrder("class-up.ics", "teacher-img-src-x.ics", "room-R.ics");
    try (ReadableWorkbook book = new ReadableWorkbook(out.resolve("timetable.xlsx").toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly(
              "Summary", "Class up", "Teacher img src x", "Room R", "Teachers loads", "Quality");
      Row first = book.getSheet(1).orElseThrow().read().get(2);
      assertThat(first.getCell(1).getFormula()).isNull();
      assertThat(first.getCellText(1)).startsWith("=1+1\n");
    }
  }

  @Test
  void showsWhatThePrunersDo() {
    solve(SMALL, "--first").exits(0);
    Run run =
        solve(
                SMALL,
                "--first",
                "--search",
                "complete",
                "--stats",
                "--trace",
                "--check-against",
                out.resolve("timetable.yaml"))
            .exits(0);
    assertThat(run.out())
        .containsPattern("pruner +calls +prunings +failures +ms")
        .contains("flow.alldifferent");
    assertThat(run.err().lines())
        .anyMatch(line -> line.matches("[a-z.-]+ removed .* from .*"))
        .anyMatch(line -> line.startsWith("No pruner ruled out"));
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() throws IOException {
    assertThat(solve(folder.resolve("none.yaml")).exits(2).err())
        .contains("none.yaml: there is no such file");
    assertThat(solve(folder.resolve("old.xls")).exits(2).err())
        .contains("save this spreadsheet as .xlsx");
    assertThat(solve(SMALL, "--term", "2026-09-01..2026-10-01").exits(2).err()).contains("--clock");
    gleis("solve", SMALL, "--out", out, "--threads", 0).exits(2);
    assertThat(out).doesNotExist();
    Path own = Files.copy(SMALL, Files.createDirectory(out).resolve("timetable.yaml"));
    assertThat(solve(own).exits(2).err()).contains("would overwrite");
    assertThat(own).hasSameBinaryContentAs(SMALL);
  }
}
