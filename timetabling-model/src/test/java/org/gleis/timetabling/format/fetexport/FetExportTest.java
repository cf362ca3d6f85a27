package org.gleis.timetabling.format.fetexport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.fet.FetFile;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.testing.RandomSchools;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetExportTest {
  @TempDir Path folder;

  private Path write(FetExport export) throws IOException {
    Path file = folder.resolve("school.fet");
    AtomicFile.write(file, export::write);
    return file;
  }

  @Test
  void keepsTheValidTimetablesUnlessItNamesALoss() throws IOException {
    int compared = 0;
    for (int seed = 0; seed < 250; seed++) {
      School school = RandomSchools.of(seed, 2, 3, 3, 3);
      FetExport export = new FetExport(school);
      School back = FetFile.read(write(export)).school();
      if (export.losses().stream().anyMatch(loss -> loss.contains("hard"))) {
        continue;
      }
      Random random = new Random(seed);
      for (int draw = 0; draw < 100; draw++) {
        Timetable timetable =
            new Timetable(
                school.lessons().stream()
                    .map(
                        lesson ->
                            new Placement(
                                random.nextInt(school.week().periodCount()), random.nextInt(4) - 1))
                    .toList());
        boolean valid = Checker.check(school, timetable).isValid();
        assertThat(Checker.check(back, timetable).isValid())
            .as("seed %s, %s", seed, timetable)
            .isEqualTo(valid);
        compared += valid ? 1 : 0;
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  @Test
  void keepsARulesNameAndSaysThatOnceIsLost() throws IOException {
    FetExport export =
        new FetExport(
            Yaml.read(
                """
                format: 1
                week: {days: 2, periods: 3}
                lessons: [{class: a, subject: Art, teacher: T, periods: 2}]
                rules: [{name: Early art, subject: Art, during: 1, weight: 0.5, once: true}]
                """));
    assertThat(write(export)).content().contains("<Comments>Early art<");
    assertThat(export.losses()).singleElement().asString().contains("Early art", "each deviation");
  }

  @Test
  @org.junit.jupiter.api.Tag("outside")
  void fetsTimetableForTheExampleIsValidForTheOriginal() throws Exception {
    School school = Yaml.read(Files.readString(Path.of("../examples/small.yaml")));
    Path file = write(new FetExport(school));
    Path log = folder.resolve("log.txt");
    Process fet =
        new ProcessBuilder(
                "fet-cl",
                "--inputfile=" + file,
                "--outputdir=" + folder,
                "--timelimitseconds=20",
                "--htmllevel=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(fet.waitFor()).isZero();
    assertThat(log).content().contains("successful");
    Timetable timetable =
        FetFile.read(file)
            .readTimetable(folder.resolve("timetables/school/school_data_and_timetable.fet"));
    assertThat(Checker.check(school, timetable).violations()).noneMatch(Violation::isHard);
  }
}
