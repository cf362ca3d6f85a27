package org.gleis.timetabling.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.format.Meaning;
import org.gleis.timetabling.rule.room.Rooms;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.school.Room;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.testing.RandomSchools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static void assertSurvives(School school) throws IOException {
    String text = Yaml.write(school);
    assertThat(Meaning.of(Yaml.read(text))).as(text).isEqualTo(Meaning.of(school));
  }

  @Test
  void randomSchoolsSurvive() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      assertSurvives(RandomSchools.of(seed, 2 + seed % 4, 2 + seed % 5, 2 + seed % 7, seed % 25));
      assertSurvives(RandomSchools.degenerate(seed));
    }
  }

  @Test
  void theExampleSurvivesAndStaysShort() throws IOException {
    School school = Yaml.read(Files.readString(Path.of("../examples/small.yaml")));
    assertSurvives(school);
    assertThat(Yaml.write(school))
        .contains(
            "{class: 5a, subject: Art, teacher: AR1, periods: 2, doubles: 1, equipment: easels}")
        .contains(
            "{each: course, max_lessons_per_day: 1}",
            "MA2: {unavailable: Wed}",
            "coupling: languages")
        .doesNotContain("ids:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10",
        "1e",
        "1e3",
        "no",
        "null",
        "~",
        "007",
        "true",
        " a ",
        "a: b",
        "a, b",
        "#1",
        "\"'\\",
        "[x]",
        "*x",
        "a\nb",
        "1-2",
        "الصف",
        "七年级",
        "😀",
        "a\u0085b",
        "Mon 1"
      })
  void anyNameSurvivesInEveryPlace(String name) throws IOException {
    Week week = new Week(List.of(name, "Mon"), List.of("1", "2", name), Periods.of(2));
    assertSurvives(
        new School(
            name,
            week,
            List.of(
                new Resource(name, Resource.Kind.TEACHER, Periods.of(0, 1, 2)),
                new Resource(name, Resource.Kind.PUPILS, Periods.of(3))),
            List.of(new Group(name, List.of(1), 3, 0)),
            List.of(new Room(name, 5, name, List.of(name), Periods.of(2, 5), List.of())),
            List.of(
                new Lesson(
                    name, name, 1, List.of(0), List.of(0), 3, List.of(name), List.of(name), name)),
            List.of(new Rule(new Rule.Source(name, 0), new Rooms(List.of(0), List.of(0)), 0.001))));
  }
}
