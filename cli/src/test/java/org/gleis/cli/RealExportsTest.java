package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.gleis.timetabling.Placement;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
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
  @CsvSource({"asc/dialect-2008.xml,0", "asc/two-weeks.xml,0", "asc/one-week.xml,24", "untis,15"})
  void theSchoolsOwnTimetableHasOnlyItsKnownFaults(String name, int faults) {
    assertThat(gleis("check", export(name), export(name), "--json").json().get("hard").asInt())
        .isEqualTo(faults);
  }

  @ParameterizedTest
  @ValueSource(strings = {"asc/dialect-2008.xml", "asc/two-weeks.xml", "asc/one-week.xml", "untis"})
  void aWrittenTimetablePassesTheJudgeAndReadsAsItWasFound(String name)
      throws IOException, InterruptedException {
    Path export = export(name);
    gleis("solve", export, "--first", "--dead-ends", 20_000_000, "--out", folder).exits(0);
    Path written = folder.resolve(Files.isDirectory(export) ? "GPU001.txt" : "timetable.xml");
    School school = School.read(export);
    List<String> found = periods(school.readTimetable(folder.resolve("timetable.csv")));
    assertThat(periods(school.readTimetable(written))).isEqualTo(found);
    if (Files.isDirectory(export)) {
      Files.copy(export.resolve("GPU002.txt"), folder.resolve("GPU002.txt"));
    }
    Timetable alone = School.read(written).readTimetable(written);
    assertThat(alone.check().isValid()).isTrue();
    assertThat(periods(alone)).isEqualTo(found);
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

  /** Each period of each course, with its week and rooms. */
  private static List<String> periods(Timetable timetable) {
    List<String> all = new ArrayList<>();
    for (Placement at : timetable.placements()) {
      String course = at.lesson().id().replaceFirst("/\\d+$", "");
      int first = timetable.school().periods().indexOf(at.period());
      for (int hour = first; hour < first + at.lesson().length(); hour++) {
        all.add(
            List.of(course, at.lesson().week(), at.day(), hour, new TreeSet<>(at.rooms()))
                .toString());
      }
    }
    Collections.sort(all);
    return all;
  }
}
