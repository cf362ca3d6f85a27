package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;
  private Path tiny;

  @BeforeEach
  void writeProfile() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "extends = A\npupils = 200-210\nclasses = 7-14\nbands = Maths 2\nlabs =\n");
    for (int grade = 5; grade <= 11; grade++) {
      text.append("grade.").append(grade).append(".curriculum = German 2, Maths 2, Sport 1\n");
    }
    text.append("teachers.full-load = 3\nteachers.part-time = 0\n");
    tiny = Files.writeString(folder.resolve("tiny.properties"), text);
  }

  private Run study(String csv, Object... more) {
    return gleis(
        Stream.concat(
                Stream.of(
                    "study", "--profile", tiny, "--problems", 3, "--csv", folder.resolve(csv)),
                Stream.of(more))
            .toArray());
  }

  /** The runs of a file, without their times. */
  private List<String> runs(String csv) throws IOException {
    return Files.readAllLines(folder.resolve(csv)).stream()
        .skip(1)
        .map(line -> line.replaceFirst(",[^,]*$", ""))
        .toList();
  }

  @Test
  void printsThePapersFiguresBesideOurs() throws IOException {
    Path plot = folder.resolve("plot.svg");
    Run run =
        gleis(
                "study",
                "--profile",
                "A",
                "--problems",
                1,
                "--dead-ends",
                1,
                "--csv",
                folder.resolve("a.csv"),
                "--plot",
                plot)
            .exits(0);

    assertThat(run.out()).contains("0.0% (0.0-79.3)", "98.2%", "98.6%");
    assertThat(runs("a.csv")).hasSize(3).allMatch(line -> line.endsWith("gave_up,false,1"));
    assertThat(plot).content().contains("School A", "Marte (2001)").endsWith("</svg>\n");
  }

  @Test
  void resumesAfterAKillInMidLine() throws IOException {
    study("whole.csv").exits(0);
    String whole = Files.readString(folder.resolve("whole.csv"));
    Files.writeString(folder.resolve("cut.csv"), whole.substring(0, whole.length() - 10));

    assertThat(study("cut.csv").exits(0).err()).startsWith("1 runs to do");
    assertThat(runs("cut.csv")).hasSize(9).isEqualTo(runs("whole.csv"));
    assertThat(study("cut.csv", "--dead-ends", 7).err()).startsWith("9 runs to do");
  }

  @Test
  void shardsAddUpToTheWhole() throws IOException {
    study("one.csv", "--shard", "1/2").exits(0);
    study("two.csv", "--shard", "2/2").exits(0);
    JsonNode merged =
        study("all.csv", "--json", "--merge", folder.resolve("one.csv"), folder.resolve("two.csv"))
            .exits(0)
            .json();

    assertThat(runs("one.csv")).hasSize(6);
    assertThat(runs("two.csv")).hasSize(3);
    assertThat(runs("all.csv")).isEmpty();
    assertThat(merged.get("cells")).hasSize(3).allMatch(cell -> cell.get("solved").asInt() == 3);
    assertThat(merged.at("/cells/0/low").asDouble()).isEqualTo(43.9);
  }

  @Test
  void runsTheAblationAndTheDefaultSearch() {
    JsonNode cells =
        study("more.csv", "--ablation", "--auto", "--json").exits(0).json().get("cells");

    assertThat(cells.findValuesAsText("row"))
        .contains("track.bounds", "all-four", "track.matching", "no-flow", "auto");
    assertThat(cells).allMatch(cell -> cell.get("runs").asInt() == 3);
  }

  @Test
  void variesEachAssumptionAndCountsTheRunsOfThePlainStudy() {
    study("vary.csv").exits(0);
    Path plot = folder.resolve("plot.svg");
    Run run = study("vary.csv", "--vary", "loose-bound,coupled-branches", "--plot", plot).exits(0);

    assertThat(run.err()).startsWith("27 runs to do");
    assertThat(run.out()).containsPattern("\nloose-bound, coupled-branches +100 / 100 / 100");
    assertThat(plot).content().containsOnlyOnce("School tiny").contains(">loose-bound<");
    JsonNode cell = study("vary.csv", "--vary", "loose-bound", "--json").json().at("/cells/1");
    assertThat(cell.get("school").asText()).isEqualTo("tiny+loose-bound");
    assertThat(cell.get("profile").asText()).isEqualTo("tiny");
    assertThat(cell.get("assumptions")).map(JsonNode::asText).containsExactly("loose-bound");
    assertThat(study("vary.csv", "--vary", "loose").exits(2).err())
        .contains("'loose' is none of spanning-teachers, loose-bound, coupled-branches");
  }

  @Test
  void generatesUnderAnAssumption() {
    String school = gleis("generate", "--profile", tiny, "--assume", "loose-bound").exits(0).out();

    assertThat(school).contains("max_periods_per_day: 6").doesNotContain("max_periods_per_day: 4");
  }

  @Test
  void saysWhatIsLeftWhenTheTimeIsUp() {
    assertThat(
            study("late.csv", "--time-limit", "0s", "--json")
                .exits(4)
                .json()
                .get("runsLeft")
                .asInt())
        .isEqualTo(9);
  }

  @Test
  void leavesAForeignFileAlone() throws IOException {
    Path marks = Files.writeString(folder.resolve("marks.csv"), "name,mark");

    assertThat(study("marks.csv").exits(2).err()).contains("marks.csv:1: is not a study's file");
    assertThat(marks).hasContent("name,mark");
    assertThat(study("x.csv", "--shard", "0/2").exits(2).err()).contains("--shard takes I/N");
  }

  @Test
  void surveysGivenSchools() {
    String school = "../examples/seventh-grade.yaml";
    JsonNode entry = gleis("study", "survey", school, "--json").exits(0).json().get(0);

    assertThat(entry.get("tracks").asInt()).isEqualTo(3);
    assertThat(entry.at("/with/complete/status").asText()).isEqualTo("solved");
    assertThat(gleis("study", "survey", school, "--dead-ends", 1).exits(0).out())
        .startsWith("1 of 1 schools have tracks");
  }
}
