package org.gleis.timetabling.format.untis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.timetabling.format.imported.Results.brokenRules;
import static org.gleis.timetabling.format.imported.Results.faults;
import static org.gleis.timetabling.format.imported.Results.rows;
import static org.gleis.timetabling.format.imported.Results.solved;
import static org.gleis.timetabling.format.imported.Results.written;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.timetabling.ResultFolder;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UntisExportTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @TempDir Path folder;

  /** Writes a file. Spaces part a row's fields, a dot is an empty one, and 27=A is field 27. */
  private void gpu(int number, String... rows) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String row : rows) {
      List<String> fields = new ArrayList<>();
      for (String word : row.split(" ", -1)) {
        String[] halves = word.split("=", -1);
        while (halves.length > 1 && fields.size() < Integer.parseInt(halves[0]) - 1) {
          fields.add("");
        }
        fields.add(word.equals(".") ? "" : halves[halves.length - 1]);
      }
      lines.add(String.join(";", fields) + ";");
    }
    Files.write(folder.resolve("GPU%03d.TXT".formatted(number)), lines, WESTERN);
  }

  private Timetable own() {
    return School.read(folder).readTimetable(folder);
  }

  private void coupledSchool() throws IOException {
    gpu(
        2,
        "7 3 3 3 5a Mü F R1 28=1 1",
        "7 3 3 0 5b Mü F R1",
        "7 3 0 3 5a T2 L R2~R3",
        "7 3 0 3 5a T2 Gr R1",
        "8 1 1 1 5a T2 Ku R1 12=WA",
        "9 1 1 1 5a T2 Mu R1 12=B-Woche",
        "10 2 2 2 5a T2 AG . 24=i");
    List<String> rows = new ArrayList<>(List.of("8 5a T2 Ku R1 2 2", "9 5a T2 Mu R1 2 2"));
    for (String time : List.of(" 1 1", " 1 2", " 3 1")) {
      Stream.of("7 5a Mü F R1", "7 5b Mü F R1", "7 5a T2 L R2~R3", "7 5a T2 Gr R1")
          .forEach(row -> rows.add(row + time));
    }
    gpu(1, rows.toArray(new String[0]));
  }

  @Test
  void readsCouplingsWhoseLinesShareTeachersAndRooms() throws IOException {
    coupledSchool();
    assertThat(rows(own()))
        .containsExactly(
            "7 Mon 1 x2 [R1]",
            "7 Wed 1 x1 [R1]",
            "7.2 Mon 1 x2 [R2, R3]",
            "7.2 Wed 1 x1 [R2, R3]",
            "7.3 Mon 1 x2 []",
            "7.3 Wed 1 x1 []",
            "8 Tue 2 x1 [R1]",
            "9 Tue 2 x1 [R1]");
    assertThat(faults(own())).isEmpty();
    assertThat(own().warnings()).isEmpty();
    assertThat(own().school().warnings())
        .anyMatch(it -> it.contains("standard wishes"))
        .anyMatch(it -> it.endsWith("periods 1 to 2"));
  }

  @Test
  void writesARowForEachLineClassAndPeriodUnderItsNumber() throws IOException {
    coupledSchool();
    Timetable found = solved(School.read(folder.resolve("GPU002.TXT")));
    assertThat(
            found.school().readTimetable(written(found, folder.resolve("out"))).check().isValid())
        .isTrue();
    assertThat(Files.readString(written(own(), folder.resolve("out")), WESTERN))
        .startsWith("7;\"5a\";\"Mü\";\"F\";\"R1\";1;1;;\r\n")
        .contains(
            "7;\"5a\";\"T2\";\"L\";\"R2~R3\";3;1;;\r\n", "7;\"5a\";\"T2\";\"Gr\";\"R1\";1;2;;\r\n")
        .hasLineCount(14);
    assertThat(rows(found.school().readTimetable(folder.resolve("out")))).isEqualTo(rows(own()));
  }

  @Test
  void resultsNeverGoIntoTheExportsOwnFolder() throws IOException {
    coupledSchool();
    assertThatThrownBy(() -> ResultFolder.builder(School.read(folder), folder).open())
        .hasMessageContaining("would overwrite");
  }

  @Test
  void matchesRowsWithOtherNumbersAndFindsTheFortnightlyOnes() throws IOException {
    gpu(
        2,
        "1 1 1 1 Q T1 Bi",
        "2 1 1 1 Q T2 Ch",
        "3 1 1 1 Q T1 Bi . 12=A",
        "4 1 1 1 Q T2 Ch . 12=B");
    gpu(
        1,
        "11 Q T1 Bi . 1 1",
        "12 Q T1 Bi . 5 1",
        "13 Q T1 Bi . 5 2",
        "14 Q T2 Ch . 2 1",
        "15 Q T2 Ch . 5 1",
        "16 Q T2 Ch . 5 2",
        "17 Q T9 X . 3 1");
    assertThat(rows(own()))
        .containsExactly("1 Mon 1 x1 []", "2 Tue 1 x1 []", "3 Fri 1 x2 []", "4 Fri 1 x2 []");
    assertThat(faults(own())).isEmpty();
    assertThat(own().warnings()).hasSize(2).last().asString().contains("GPU001.TXT:7: no lesson");
  }

  @ParameterizedTest
  @CsvSource({
    "27=1,27=1,true",
    "27=1,27=2,false",
    "27=A,27=B,true",
    "27=A,27=A,false",
    "42=x,42=y,true",
    "42=x,42=x,false",
    "42=x,.,false"
  })
  void lessonsOfAClassOverlapOnlyIfMarkedOrForOtherPupils(String one, String other, boolean valid)
      throws IOException {
    gpu(2, "1 1 1 1 Q T1 Bi . " + one, "2 1 1 1 Q T2 Ch . " + other, "3 1 1 1 Q T3 Ph . 42=z");
    gpu(1, "1 Q T1 Bi . 1 1", "2 Q T2 Ch . 1 1", "3 Q T3 Ph . 1 2");
    School school = School.read(folder);
    assertThat(own().check().isValid()).isEqualTo(valid);
    for (int period = 1; period <= 2; period++) {
      gpu(1, "1 Q T1 Bi . 1 1", "2 Q T2 Ch . 1 2", "3 Q T3 Ph . 1 " + period);
      assertThat(faults(school.readTimetable(folder))).hasSize(1);
    }
  }

  @Test
  void periodsThatChangeTheirRoomAreNoDoubleUnlessRowsAreMatchedAndTheyCouldStay()
      throws IOException {
    gpu(2, "1 2 2 2 5a T1 Ch", "2 2 2 2 5b T2 Ph", "3 2 2 2 5c T3 Bi . 28=0 1");
    List<String> held =
        List.of(
            "1 5a T1 Ch Lab 1 1",
            "1 5a T1 Ch R1 1 2",
            "2 5b T2 Ph R2 1 1",
            "2 5b T2 Ph Lab 1 2",
            "3 5c T3 Bi R1 2 1",
            "3 5c T3 Bi R2 2 2");
    gpu(1, held.toArray(new String[0]));
    assertThat(rows(own())).hasSize(6).contains("2 Mon 2 x1 [Lab]");
    gpu(1, held.stream().map(row -> "9" + row).toArray(String[]::new));
    assertThat(rows(own()))
        .containsExactly(
            "1 Mon 1 x1 [Lab]",
            "1 Mon 2 x1 [R1]",
            "2 Mon 1 x2 [R2]",
            "3 Tue 1 x1 [R1]",
            "3 Tue 2 x1 [R2]");
    assertThat(faults(own())).isEmpty();
  }

  @Test
  void aMisplacedLessonShowsNothingAboutPupils() throws IOException {
    gpu(2, "1 1 1 1 Q T1 Bi . 42=x", "2 1 1 1 Q T2 Ch . 42=y", "3 1 1 1 5a T1 Ph");
    gpu(1, "1 Q T1 Bi . 1 1", "2 Q T2 Ch . 1 1", "3 5a T1 Ph . 1 1");
    assertThat(faults(own()))
        .map(it -> it.substring(0, it.indexOf(" has both")))
        .containsExactly("T1", "Q");
  }

  @Test
  void aRoomThatTheSchoolDoubleBooksIsReportedAndOnlyWishedFor() throws IOException {
    gpu(2, "1 5 5 5 5a T1 Sp Gym", "2 1 1 1 5b T2 Sp Gym");
    gpu(
        1,
        IntStream.range(1, 7)
            .mapToObj(day -> day < 6 ? "1 5a T1 Sp Gym " + day + " 1" : "2 5b T2 Sp Gym 1 1")
            .toArray(String[]::new));
    assertThat(faults(own())).singleElement().asString().startsWith("room Gym has both");
    assertThat(rows(solved(School.read(folder)))).hasSize(6).anyMatch(it -> it.endsWith("[]"));
  }

  @Test
  void takesLimitsAndTimeWishesButNothingPersonal() throws IOException {
    gpu(2, "1 4 4 4 5a T1 M", "2 1 1 1 5b T2 D R1");
    gpu(
        1,
        "1 5a T1 M . 1 1",
        "1 5a T1 M . 1 2",
        "1 5a T1 M . 1 8",
        "1 5a T1 M . 2 1",
        "2 5b T2 D R1 3 1");
    gpu(3, "5a Long 7=2 2", "9z Idle 7=4");
    gpu(4, "T1 Surname 9=2 11=0 14=1 38=555-0101");
    gpu(6, "M Maths 5=H 10=0");
    gpu(
        16,
        "L T1 2 1 -3",
        "K 5a 1 8 -2",
        "R R1 3 1 -1",
        "K 5b 4 1 3",
        "F D 3 1 -3",
        "L Idle 1 1 -3");
    assertThat(faults(own()))
        .hasSize(2)
        .anyMatch(it -> it.contains("T1 is unavailable"))
        .anyMatch(it -> it.contains("lesson 2/1"));
    assertThat(brokenRules(own()))
        .contains(
            "min_periods_per_day in GPU003.TXT",
            "max_periods_per_day in GPU003.TXT",
            "max_periods_per_day in GPU004.TXT",
            "max_gaps_per_week in GPU004.TXT",
            "max_periods_in_a_row in GPU004.TXT",
            "max_periods_per_week in GPU006.TXT",
            "time wish -2 in GPU016.TXT",
            "time wish -1 in GPU016.TXT",
            "time wish +3 in GPU016.TXT",
            "time wish -3 in GPU016.TXT");
    assertThat(own().school().toYaml()).contains("main").doesNotContain("555", "Surname");
    assertThat(own().school().warnings())
        .anyMatch(it -> it.endsWith("ignored: 9z"))
        .anyMatch(it -> it.endsWith("ignored: Idle"));
  }

  @Test
  void choosesAmongALessonsRoomItsAlternativesAndItsHomeRoom() throws IOException {
    gpu(2, "1 1 1 1 5a T1 Ch", "2 1 1 1 5a T1 D", "3 1 1 1 5a T1 Mu Hall", "4 3 3 3 5a T1 Sp");
    gpu(3, "5a Long . Home 9=1 17=14 14");
    gpu(5, "Lab1 . Tiny", "Tiny . Lab2 8=10", "Lab2 . Lab1 8=30", "Hall . . 7=2");
    gpu(6, "Ch . . Lab1", "Sp . . Gym D");
    gpu(
        16,
        IntStream.range(0, 40)
            .boxed()
            .flatMap(
                at ->
                    Stream.of("Lab1", "Hall")
                        .map(room -> "R %s %s %s -3".formatted(room, at / 8 + 1, at % 8 + 1)))
            .toArray(String[]::new));
    Timetable found = solved(School.read(folder));
    assertThat(rows(found))
        .map(row -> row.replaceFirst(" \\w+ \\d", ""))
        .containsExactlyInAnyOrder(
            "1 x1 [Lab2]", "2 x1 [Home]", "3 x1 [Home]", "4 x2 [Gym]", "4 x1 [Gym]");
    assertThat(brokenRules(found)).contains("The lesson's own room");
    assertThat(found.school().toYaml()).contains("lunch");
  }

  @Test
  void keepsFixedLessonsAndRangesOfDoubles() throws IOException {
    gpu(
        2,
        "1 2 2 2 5a T1 M . 24=X",
        "2 4 4 4 5a T2 D . 28=0 1",
        "2 4 0 4 5a T3 E",
        "3 4 4 4 5a T2 Ku . 30=3");
    gpu(1, "1 5a T1 M . 5 7", "1 5a T1 M . 5 8");
    Timetable found = solved(School.read(folder));
    assertThat(rows(found)).contains("1 Fri 7 x2 []").anyMatch(it -> it.matches("3 .* x3 .*"));
    assertThat(found.school().toYaml()).contains("0-1");
    Path file = written(found, folder.resolve("out"));
    Timetable again = found.school().readTimetable(file);
    assertThat(faults(again)).isEmpty();
    assertThat(written(again, folder.resolve("again"))).hasSameBinaryContentAs(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | Nr Wst . . Klasse Lehrer Fach | GPU002.TXT:1: field 1, the lesson's number
          2 | 1 2.5 . . 5a T1 M | field 2, the periods a week, takes a whole number
          2 | 1 0 . . 5a T1 M | no lesson with periods
          2 | 1 2 | at least 7 fields
          1 | 1 5a T1 M . 8 1 | GPU001.TXT:1: field 6, the day
          16 | L T1 1 1 -4 | GPU016.TXT:1: field 5, the wish
          4 | T1 . 8=many | GPU004.TXT:1: field 8
          """)
  void namesTheLineAndTheCauseOfAFault(int file, String row, String cause) throws IOException {
    gpu(2, "1 1 1 1 5a T1 M");
    gpu(file, row);
    assertThatThrownBy(() -> School.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
