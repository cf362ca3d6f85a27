package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FET's own examples, with FET as the judge. */
@Tag("outside")
class RealSchoolsTest {
  private static final Path EXAMPLES =
      Path.of(
          System.getenv().getOrDefault("FET_EXAMPLES", "/usr/share/doc/fet-data/examples"),
          "FET-5-official");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Brazil/1/Brazil.fet",
        "Bulgaria/Lom_high_school_2007-2008.fet",
        "Namibia/by-Bobby/set-2/Shipena.fet",
        "Romania/Pedagogic-High-School-Tg-Mures/2006-2007.fet",
        "Spain/3-school/primaria.fet"
      })
  void fetAcceptsTheTimetableAndCountsTheSameSoftCost(String name)
      throws IOException, InterruptedException {
    Path school = EXAMPLES.resolve(name);
    JsonNode result =
        gleis("solve", school, "--first", "--dead-ends", 20_000_000, "--out", folder, "--json")
            .exits(0)
            .json();
    Process judge =
        new ProcessBuilder(
                "python3",
                "-B",
                "../benchmarks/fet_judge.py",
                school.toString(),
                folder.resolve("timetable.fet").toString())
            .redirectErrorStream(true)
            .start();
    String verdict = new String(judge.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(judge.waitFor()).as(verdict).isZero();
    assertThat(verdict).startsWith("valid soft=");

    assertThat(Double.parseDouble(verdict.substring("valid soft=".length())))
        .isCloseTo(result.get("soft").asDouble(), within(0.01));
  }

  @Test
  void namesWhatMakesARealSchoolImpossible() {
    JsonNode result =
        gleis("solve", EXAMPLES.resolve("Brazil/3/ACHILES-MANHA.fet"), "--out", folder, "--json")
            .exits(3)
            .json();
    assertThat(result.get("reasons"))
        .isNotEmpty()
        .allMatch(reason -> !reason.get("advice").asText().isEmpty());
  }
}
