package org.gleis.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The timetabling library, used from the archive as its manual says. */
@DisabledOnOs(OS.WINDOWS)
class LibraryIT {
  private static Unpacked gleis;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws Exception {
    gleis = Unpacked.in(folder);
  }

  @Test
  void theExampleTimetablesASchoolOnTheModulePath() throws Exception {
    String manual = Files.readString(gleis.home().resolve("docs/library.md"));
    Matcher commands = Pattern.compile("(?ms)^```sh\n(.*?)^```").matcher(manual);
    assertThat(commands.find()).isTrue();
    String script = "GLEIS=$0; PATH=$JAVA_HOME/bin:$PATH\n" + commands.group(1);
    Run run = Shell.run(gleis.work(), "sh", "-ec", script, gleis.home()).exits(0);
    assertThat(run.out())
        .contains("A valid timetable of 22 lessons", "in Lab", "Berg has lessons for 8 periods");
    assertThat(gleis.work().resolve("result/timetable.xlsx")).isNotEmptyFile();
    assertThat(Files.readAllLines(gleis.work().resolve("result/timetable.csv")))
        .filteredOn(row -> row.contains("Berg"))
        .hasSize(8)
        .allMatch(row -> row.matches("(Mon|Tue|Wed|Thu),.*"));
  }

  @Test
  void theJavadocHasTheExportedPackagesAlone() {
    Path api = gleis.home().resolve("docs/api");
    assertThat(api.resolve("org.gleis.api/org/gleis/api/spi/Setup.html")).exists();
    assertThat(api.resolve("org.gleis.kernel/org/gleis/kernel/Solver.html")).exists();
    Path timetabling = api.resolve("org.gleis.timetabling/org/gleis/timetabling");
    assertThat(timetabling.resolve("Timetabler.html")).exists();
    assertThat(timetabling.resolve("format")).doesNotExist();
  }
}
