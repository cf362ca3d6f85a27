package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"yaml,yaml", "csv,yaml", "xlsx,yaml", "fet,fet"})
  void theTemplateGetsATimetableInEveryFormat(String ending, String resultEnding) {
    Path school = folder.resolve("school." + ending);
    gleis("init", school).exits(0);
    gleis("solve", school, "--first", "--out", folder).exits(0);
    gleis("check", school, folder.resolve("timetable." + resultEnding)).exits(0);
    gleis("check", school, folder.resolve("timetable.csv")).exits(0);
    assertThat(gleis("init", school).exits(2).err()).contains("already exists");
  }

  @Test
  void aWorkbookLosesNothing() {
    assertThat(gleis("convert", SolveCommandTest.SMALL, folder.resolve("s.xlsx")).exits(0).err())
        .isEmpty();
    gleis("convert", folder.resolve("s.xlsx"), folder.resolve("back.yaml")).exits(0);
    gleis("convert", SolveCommandTest.SMALL, folder.resolve("direct.yaml")).exits(0);
    assertThat(folder.resolve("back.yaml")).hasSameTextualContentAs(folder.resolve("direct.yaml"));
  }

  @Test
  void namesWhatTheTargetCannotHold() {
    assertThat(gleis("convert", SolveCommandTest.SMALL, folder.resolve("s.fet")).exits(0).err())
        .contains(
            "FET cannot hold the soft rule max_gaps_per_week (line",
            "no equipment",
            "cannot divide a class");
    assertThat(gleis("convert", SolveCommandTest.SMALL, folder.resolve("s.csv")).exits(0).err())
        .contains("the table Unavailable is lost", "the table Rules is lost", "max_days_per_week");
    assertThat(gleis("convert", folder.resolve("s.fet"), folder.resolve("s.fet")).exits(2).err())
        .contains("would overwrite");
    assertThat(gleis("convert", folder.resolve("s.fet"), folder.resolve("s.pdf")).exits(2).err())
        .contains("has to end in");
  }

  @Test
  void namesWhatAFetFileHoldsBeyondItsSchool() throws IOException {
    Path fet = folder.resolve("s.fet");
    gleis("init", fet).exits(0);
    Files.writeString(fet, Files.readString(fet).replace("Locked>false", "Locked>true"));
    assertThat(gleis("convert", fet, folder.resolve("s.yaml")).exits(0).err())
        .contains("<Permanently_Locked> is lost");
  }

  @Test
  void takesTheUsersWordOnTheEncoding() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("s.csv"),
            "class;subject;teacher;periods\n5;Алгебра;T;2",
            Charset.forName("windows-1251"));
    assertThat(gleis("convert", list, folder.resolve("s.yaml")).exits(2).err())
        .contains("--encoding");
    gleis("convert", list, folder.resolve("s.yaml"), "--encoding", "windows-1251").exits(0);
    assertThat(folder.resolve("s.yaml"))
        .content(UTF_8)
        .contains("{class: 5, subject: Алгебра, teacher: T, periods: 2}");
  }
}
