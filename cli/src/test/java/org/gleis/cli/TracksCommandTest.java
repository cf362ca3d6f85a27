package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracksCommandTest {
  private static final Path SEVENTH_GRADE = Path.of("../examples/seventh-grade.yaml");

  @TempDir Path folder;

  @Test
  void givesTheTracksOfTable2() {
    String out = gleis("tracks", SEVENTH_GRADE).exits(0).out();

    assertThat(out.lines().filter(line -> line.startsWith("Track of")))
        .containsExactlyInAnyOrder(
            "Track of 7b, 7e: 2 rails of 26 periods, without Catholic religion, Protestant religion, Ethics, Boys' sport, Girls' sport",
            "Track of 7a, 7c, 7d: 3 rails of 28 periods, without Boys' sport, Girls' sport",
            "Track of 7b, 7c, 7e: 3 rails of 28 periods, without Catholic religion, Protestant religion, Ethics");
  }

  @Test
  void aRailTakesInTheLessonsThatAreCoupledWithItsOwn() {
    JsonNode tracks = gleis("tracks", SEVENTH_GRADE, "--json").exits(0).json().get("tracks");

    // The paper's footnote 2: the rail of 7c holds Catholic religion, which only 7b and 7e have.
    assertThat(tracks)
        .filteredOn(track -> track.get("classes").toString().equals("[\"7a\",\"7c\",\"7d\"]"))
        .singleElement()
        .satisfies(
            track ->
                assertThat(track.at("/rails/1/lessons").toString())
                    .contains("7b+7e/Catholic religion"));
  }

  @Test
  void namesAnOverloadedTeacherAndClassesWithNoTrack() throws IOException {
    Path school =
        Files.writeString(
            folder.resolve("school.yaml"),
            """
            format: 1
            week: {days: [Mon], periods: 3}
            lessons:
              - {class: [1a, 1b], subject: Sport, teacher: P, periods: 2}
              - {class: 1a, subject: Latin, teacher: L, periods: 1}
              - {class: 1b, subject: Greek, teacher: L, periods: 1}
              - {class: [2a, 2b], subject: Art, teacher: A, periods: 2}
              - {class: 2a, subject: Music, teacher: A, periods: 1}
            """);

    assertThat(gleis("tracks", school).exits(3).out())
        .contains(
            "L teaches 2 periods in the track of 1a, 1b, which is only 1 period long",
            "2a, 2b: not full: 2b (lessons for 2 of 3 periods)");
  }

  @Test
  void readsWhatGenerateWrites() throws IOException {
    Path school = folder.resolve("b.yaml");
    gleis("generate", "--profile", "B", "--seed", 3, "--out", school).exits(0);

    assertThat(gleis("generate", "--profile", "B", "--seed", 3).exits(0).out())
        .isEqualTo(Files.readString(school));
    assertThat(gleis("tracks", school, "--json").exits(0).json().at("/tracks/0/length").asInt())
        .isEqualTo(5);
    assertThat(gleis("generate", "--profile", "E").exits(2).err())
        .contains("neither a profile file nor one of A, B, C, D");
  }

  @Test
  void generatesFromEachExampleProfile() {
    for (String name : List.of("coupled-branches", "versatile-teachers")) {
      Run run = gleis("generate", "--profile", "../examples/profiles/" + name + ".properties");
      assertThat(run.exits(0).out()).contains("School " + name);
    }
  }
}
