package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code gleis solve} says of wishes that no timetable meets. */
class LowerBoundCommandTest {
  @TempDir Path folder;

  @Test
  void showsTheBoundAndItsWishesInTheJsonAndOnThePage() throws IOException {
    Path school =
        Files.writeString(
            folder.resolve("school.yaml"),
            """
            format: 1
            week: {days: [Mon, Tue, Wed], periods: 4}
            classes: {Y1: {}}
            teachers: {Ash: {unavailable: [Wed]}}
            lessons:
              - {class: Y1, subject: Maths, teacher: Ash, periods: 3}
            rules:
              - {subject: Maths, min_days_apart: 1, weight: 2.5}
            """);
    Path out = folder.resolve("out");
    JsonNode result = gleis("solve", school, "--out", out, "--json").exits(0).json();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("lowerBound").asDouble()).isEqualTo(2.5);
    assertThat(result.get("unmetWishes")).hasSize(1);
    assertThat(result.get("unmetWishes").toString())
        .contains("at least 2.5", "at least 1 day apart", "Ash is unavailable on Wed");
    assertThat(Files.readString(out.resolve("index.html")))
        .contains("Wishes that no timetable meets", "Ash is unavailable on Wed");
  }
}
