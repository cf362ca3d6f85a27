package org.gleis.timetabling.format.fet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.gleis.timetabling.timetable.Timetable;

/** FET 7 as an outside judge. Tests are skipped unless the environment names it. */
final class Fet {
  private Fet() {}

  private static String named(String variable) {
    assumeTrue(System.getenv(variable) != null, variable + " is unset; see .ci/install-fet");
    return System.getenv(variable);
  }

  static Path examples() throws IOException {
    return Path.of(named("FET_EXAMPLES")).toRealPath();
  }

  /** Starts FET on the folder's {@code t.fet}. What it prints goes to the file {@code said}. */
  static Process start(Path folder) throws IOException {
    return new ProcessBuilder(
            named("FET_CL"),
            "--inputfile=" + folder.resolve("t.fet"),
            "--outputdir=" + folder,
            "--htmllevel=0",
            "--timelimitseconds=5")
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("said").toFile())
        .start();
  }

  /** Writes a result as the folder's {@code t.fet}. */
  static Path write(FetFile file, Timetable timetable, Path folder) throws IOException {
    Path result = Files.createDirectories(folder).resolve("t.fet");
    try (OutputStream out = Files.newOutputStream(result)) {
      file.writeResult(timetable, out);
    }
    return result;
  }

  /** FET accepts one timetable of a small school, and not the other. */
  static void assertTellsApart(FetFile file, Timetable keeps, Timetable breaks, Path folder)
      throws IOException, InterruptedException {
    // FET searches on until its time is up where a timetable is invalid, so that run goes first.
    Process broken = start(write(file, breaks, folder.resolve("breaks")).getParent());
    start(write(file, keeps, folder.resolve("keeps")).getParent()).waitFor();
    broken.waitFor(100, TimeUnit.MILLISECONDS);
    broken.destroyForcibly().waitFor();
    assertThat(folder.resolve("keeps/said")).content().contains("successful");
    assertThat(folder.resolve("breaks/said")).content().doesNotContain("successful");
  }

  /** What {@code fet_judge.py} says of a result, if FET gets so many seconds. */
  static String judge(Path problem, Path result, int seconds)
      throws IOException, InterruptedException {
    named("FET_CL");
    Process judge =
        new ProcessBuilder(
                "python3",
                "-B",
                "../benchmarks/fet_judge.py",
                problem.toString(),
                result.toString(),
                String.valueOf(seconds))
            .redirectErrorStream(true)
            .start();
    String said = new String(judge.getInputStream().readAllBytes(), UTF_8).strip();
    judge.waitFor();
    return said;
  }
}
