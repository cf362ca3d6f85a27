package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real exports of aSc and Untis, with their schools' own timetables as the measure. */
@Tag("outside")
class RealExportsTest {
  @TempDir Path folder;

  private static Path export(String name) {
    String data = System.getProperty("gleis.data", "");
    assumeTrue(!data.isEmpty(), "the property gleis.data names no folder");
    return Path.of(data, name);
  }

  @ParameterizedTest
  @CsvSource({"asc/dialect-2008.xml,0", "asc/two-weeks.xml,0", "asc/one-week.xml,24", "untis,8"})
  void theSchoolsOwnTimetableHasOnlyItsKnownFaults(String name, int faults) {
    assertThat(gleis("check", export(name), export(name), "--json").json().get("hard").asInt())
        .isEqualTo(faults);
  }

  @ParameterizedTest
  @ValueSource(strings = {"asc/dialect-2008.xml", "asc/two-weeks.xml", "asc/one-week.xml", "untis"})
  void aWrittenTimetablePassesTheJudgeAndReadsAsItWasFound(String name)
      throws IOException, InterruptedException {
    Path export = export(name);
    JsonNode found =
        gleis("solve", export, "--first", "--dead-ends", 20_000_000, "--out", folder, "--json")
            .exits(0)
            .json();
    Path written = folder.resolve(Files.isDirectory(export) ? "GPU001.txt" : "timetable.xml");
    Run again = gleis("check", export, written, "--json").exits(0);
    assertThat(again.json().get("soft").asDouble()).isEqualTo(found.get("soft").asDouble());
    Process judge =
        new ProcessBuilder(
                "python3",
                "-B",
                "../benchmarks/export_judge.py",
                export.toString(),
                written.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(judge.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo("valid");
    assertThat(judge.waitFor()).isZero();
  }
}
