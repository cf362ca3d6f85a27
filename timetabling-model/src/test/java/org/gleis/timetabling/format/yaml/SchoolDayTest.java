package org.gleis.timetabling.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Conversion;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.Choices;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bell;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchoolDayTest {
  private static final String BY_DAY =
      """
      days: 3, periods: 3, last_period: {Wed: 2}, recess_after: 1,
        bells: {Mon-Tue: [8:00-8:45, 9.00 - 9.45, 09:50-10:35], Wed: [08:00-08:30, 08:40-09:10]}""";

  @TempDir Path folder;

  private static School school(String week) {
    return Yaml.read(
        "format: 1\nweek: {%s}\nlessons: {class: a, subject: Art, teacher: T, periods: 2, doubles: 1}"
            .formatted(week));
  }

  private School converted(School school, String name) throws IOException {
    Path file = folder.resolve(name);
    AtomicFile.write(file, Conversion.of(school, file).content());
    return SchoolFiles.read(file, ReadOptions.defaults()).school();
  }

  @Test
  void daysHaveTheirOwnLengthsAndBells() {
    Week week = school(BY_DAY).week();
    assertThat(week.breaks()).isEqualTo(Periods.of(8));
    assertThat(week.bells().at(4).map(Bell::toString)).contains("09:00-09:45");
    assertThat(week.bells().at(7).map(Bell::toString)).contains("08:40-09:10");
    assertThat(week.bells().at(8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 0 1 2 3 4 5 6 7", "2, 0 3 4 6", "3, 0 1 2 3", "4, 0 1 2 3 4"})
  void onlyABlockTooLongForItsStretchCrossesARecess(int length, String starts) {
    Week week = school("days: 1, periods: 8, recess_after: [2, 3, 6]").week();
    assertThat(IntStream.range(0, 8).filter(it -> week.fits(it, length)).mapToObj(String::valueOf))
        .containsExactly(starts.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"school.yaml", "school.xlsx"})
  void theWeekSurvivesConversion(String name) throws IOException {
    for (String week :
        new String[] {
          BY_DAY,
          "days: 2, periods: 3, bells: [08:00-08:45, '-', 10:00-10:45], recess_after: Mon 2",
          "days: 2, periods: 2, whole_days: [Day], bells: [8:00-9:00, 9:00-10:00, 14:00-15:00]"
        }) {
      assertThat(converted(school(week), name).week()).isEqualTo(school(week).week());
    }
  }

  @Test
  void fetGetsTheRecessesAsStartingTimesAndHearsOfTheBells() throws IOException {
    School school = school(BY_DAY);
    assertThat(Choices.of(converted(school, "school.fet")).get(0).starts())
        .isEqualTo(Periods.of(1, 4));
    assertThat(Conversion.of(school, Path.of("s.fet")).losses())
        .singleElement()
        .asString()
        .contains("bell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        days,periods,last period,recess after,bells
        Mon-Tue,3,,1,8:00-8:45; 9:00-9:45; 9:50-10:35
        Wed,,2,,8:00-8:30; 8:40-9:10
        """,
        """
        days,periods,recess after,bells
        Mon,3,1,8:00-8:45; 9:00-9:45; 9:50-10:35
        Tue,3,,8:00-8:45; 9:00-9:45; 9:50-10:35
        Wed,2,,8:00-8:30; 8:40-9:10
        """
      })
  void aRowOfTheWeekTableSpeaksOfItsOwnDays(String table) throws IOException {
    Files.writeString(folder.resolve("s.week.csv"), table);
    Path list =
        Files.writeString(folder.resolve("s.csv"), "class,subject,teacher,periods\na,Art,T,1");
    assertThat(SchoolFiles.read(list, ReadOptions.defaults()).school().week())
        .isEqualTo(school(BY_DAY).week());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bells: [8-9] | '8-9' is no clock time",
        "bells: [08:00-24:10] | is no clock time",
        "bells: [09:00-08:00] | go backwards",
        "bells: [08:00-08:45, 08:30-09:15] | begins before 08:00-08:45 ends",
        "bells: [8:00-9:00, 9:00-10:00, 10:00-11:00] | 3 bell times for the 2 periods of Mon",
        "bells: {Mon-Tue: [8:00-9:00], Tue: [8:00-8:30]} | Tue 1 has two bell times",
        "last_period: Tue | one period for each shorter day"
      })
  void aFaultIsNamed(String key, String message) {
    assertThatThrownBy(() -> school("days: 2, periods: 2, " + key))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("school.yaml:2", message);
  }
}
