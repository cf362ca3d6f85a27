package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LongRunTest {
  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void savesAsItGoesAndFinishesOnASignal(@TempDir Path folder) throws Exception {
    // The wish cannot be met, and local search never proves that, so only the signal ends the run.
    Path school =
        Files.writeString(
            folder.resolve("s.yaml"),
            Files.readString(SolveCommandTest.SMALL)
                + "  - {each: class, max_periods_in_a_row: 1, weight: 1}\n");
    Path result = folder.resolve("result.json");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                school.toString(),
                "--out",
                folder.toString(),
                "--search",
                "repair",
                "--threads",
                "1",
                "--time-limit",
                "1h",
                "--json")
            .redirectOutput(result.toFile())
            .redirectError(folder.resolve("err.txt").toFile())
            .start();
    try {
      Path saved = folder.resolve("timetable.yaml");
      while (run.isAlive() && !(Files.exists(saved) && gleis("check", school, saved).code() == 0)) {
        Thread.sleep(200);
      }
      assertThat(folder.resolve("index.html"))
          .content(UTF_8)
          .contains("saved while the search went on");
      // Java treats SIGTERM as it does Ctrl-C, which a build's background processes may ignore.
      run.destroy();
      assertThat(run.waitFor()).isZero();
      JsonNode json = new ObjectMapper().readTree(result.toFile());
      assertThat(json.get("status").asText()).isEqualTo("solved");
      assertThat(gleis("check", school, saved, "--json").exits(0).json().get("soft"))
          .isEqualTo(json.get("soft"));
      assertThat(folder.resolve("index.html"))
          .content(UTF_8)
          .doesNotContain("saved while the search went on");
    } finally {
      run.destroyForcibly();
    }
  }

  private static String progress(boolean live) {
    StringWriter text = new StringWriter();
    ProgressLine line = new ProgressLine(new PrintWriter(text), live, Duration.ofSeconds(30));
    Stream.of(1, 3, 21)
        .forEach(seconds -> line.show("1 of 2 lessons placed, soft cost 0", seconds));
    line.clear();
    return text.toString();
  }

  @Test
  void progressIsOneLineOnATerminalAndOnlyNewsElsewhere() {
    assertThat(progress(true))
        .doesNotContain("\n")
        .contains("\r1 of 2 lessons placed, soft cost 0, 9 s left \r")
        .endsWith(" \r");
    assertThat(progress(false).lines())
        .containsExactly("1 of 2 lessons placed, soft cost 0, 27 s left");
  }
}
