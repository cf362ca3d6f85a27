package org.gleis.timetabling.format.asc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.timetabling.format.imported.Results.brokenRules;
import static org.gleis.timetabling.format.imported.Results.faults;
import static org.gleis.timetabling.format.imported.Results.rows;
import static org.gleis.timetabling.format.imported.Results.solved;
import static org.gleis.timetabling.format.imported.Results.written;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetable;
import org.gleis.timetabling.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AscExportTest {
  private static final String OLD =
      """
      <?xml version="1.0" encoding="windows-1252"?>
      <timetable>
        <days><day day="0" name="Mo"/><day day="1" name="Di"/></days>
        <periods><period period="0"/><period period="1"/><period period="2"/></periods>
        <teachers><teacher id="*1" short="Mü"/></teachers>
        <classes><class id="*1" short="5a" classroomids="*1"/></classes>
        <classrooms><classroom id="*1" short="R"/></classrooms>
        <subjects><subject id="*1" short="D"/><subject id="*2" short="E"/></subjects>
        <lessons>
          <lesson id="*1" subjectid="*1" classids="*1" teacherids="*1" periodspercard="2" periodsperweek="2.0" weeks="1"/>
          <lesson id="*2" subjectid="*2" classids="*1" teacherids="*1" periodspercard="1" periodsperweek="0,5" weeks="01"/>
        </lessons>
        <cards><card lessonid="*1" day="1" period="0"/></cards>
      </timetable>
      """;

  @TempDir Path folder;

  /** The sample of 2012, with each text replaced by the one after it. */
  private Path sample(String... edits) throws IOException {
    String text;
    try (InputStream in = requireNonNull(getClass().getResourceAsStream("two-weeks.xml"))) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    for (int i = 0; i < edits.length; i += 2) {
      assertThat(text).contains(edits[i]);
      text = text.replace(edits[i], edits[i + 1]);
    }
    return Files.writeString(Files.createTempFile(folder, "school", ".xml"), text);
  }

  private static Timetable own(Path export) {
    return School.read(export).readTimetable(export);
  }

  @Test
  void readsTheSchoolAndItsTimetable() throws IOException {
    Timetable own = own(sample());
    assertThat(rows(own))
        .containsExactly(
            "L1 Dienstag 2 x1 [101]",
            "L1 Montag 1 x2 [101]",
            "L2 Montag 3 x1 [Halle, Platz]",
            "L3 Montag 3 x1 [101]",
            "L4 Dienstag 3 x2 [101]",
            "L5 Dienstag 3 x2 []");
    assertThat(faults(own)).isEmpty();
    assertThat(own.warnings()).isEmpty();
    assertThat(brokenRules(own)).contains("A room for the lesson", "late_starts");
    assertThat(own.school().warnings())
        .singleElement()
        .asString()
        .contains("standard wishes", "--rules");
    assertThat(own.school().toYaml())
        .contains("08:00-08:45", "Kunst", "Küche")
        .containsPattern("recess_after: \\[?2\\]?\n")
        .doesNotContain("555", "Erste");
  }

  @Test
  void groupsOfTwoDivisionsClashAndSoDoLessonsOfOneWeek() throws IOException {
    assertThat(faults(own(sample("groupids=\"G2\"", "groupids=\"G3\""))))
        .isNotEmpty()
        .allMatch(it -> it.contains("L2/1") && it.contains("L3/1"));
    assertThat(faults(own(sample("weeks=\"01\" class", "weeks=\"10\" class"))))
        .isNotEmpty()
        .allMatch(it -> it.contains("L4/1") && it.contains("L5/1"));
  }

  @Test
  void aLessonKeepsToItsDaysAndToAddedRules() throws IOException {
    Path moved = sample("\"L2\" days=\"10\" period=\"3\"", "\"L2\" days=\"01\" period=\"1\"");
    assertThat(faults(own(moved))).singleElement().asString().contains("L2/1");
    School stricter = School.read(sample()).withRulesText("{teacher: T2, not_during: Montag}");
    assertThat(faults(stricter.readTimetable(sample())))
        .singleElement()
        .asString()
        .contains("L3/1");
  }

  @Test
  void writesAnExportThatReadsAsTheSameTimetableWithoutPersonalData() throws IOException {
    Timetable found = solved(School.read(sample()));
    Path file = written(found, folder);
    assertThat(rows(found.school().readTimetable(file))).isEqualTo(rows(found));
    assertThat(rows(own(file))).isEqualTo(rows(found));
    assertThat(faults(own(file))).isEmpty();
    assertThat(Files.readString(file))
        .contains("Eins", "lessonid=\"L5\"")
        .doesNotContain("example.org", "555", "mobile", "Pupil One", "PARTIAL");
  }

  @Test
  void findsLessonsAgainWhoseIdsOrTeachersHaveChanged() throws IOException {
    School later =
        School.read(
            sample(
                "\"L1\"",
                "\"L9\"",
                "\"L2\"",
                "\"L1\"",
                "\"G0\" teacherids=\"T1\"",
                "\"G0\" teacherids=\"T2\""));
    assertThat(rows(later.readEarlierTimetable(sample())))
        .hasSize(6)
        .contains("L9 Montag 1 x2 [101]", "L1 Montag 3 x1 [Halle, Platz]");
  }

  @Test
  void warnsOfCardsThatMakeNoBlock() throws IOException {
    Timetable own =
        own(
            sample(
                "days=\"01\" period=\"4\" weeks=\"10\"", "days=\"10\" period=\"4\" weeks=\"10\""));
    assertThat(own.warnings()).singleElement().asString().contains("do not make its blocks of [2]");
    assertThat(own.unplaced()).singleElement().asString().contains("L4/1");
  }

  @Test
  void aCardOfTheOldDialectIsAWholeBlock() throws IOException {
    Path export =
        Files.writeString(folder.resolve("old.xml"), OLD, Charset.forName("windows-1252"));
    Timetable own = own(export);
    assertThat(own.school().teachers()).containsExactly("Mü");
    assertThat(rows(own)).containsExactly("*1 Di 0 x2 []");
    assertThat(Files.readString(written(own, folder)))
        .contains("PARTIAL TIMETABLE")
        .containsOnlyOnce("<card ");
    Timetable found = solved(own.school());
    assertThat(rows(own(written(found, folder))))
        .isEqualTo(rows(found))
        .last()
        .asString()
        .endsWith("x1 [R]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          teacherids="T2" | teacherids="T7" | the id 'T7', which is not in <teachers>
          periodsperweek="3.0" | periodsperweek="three" | a number is expected
          periodsperweek="3.0" | periodsperweek="2.5" | a lesson of its own
          periodspercard="2" | periodspercard="5" | does not fit in a day of 4
          id="WA" weeks="10" | id="WA" weeks="100" | a cycle of 3
          days="01" period="2" | days="01" period="9" | period 9, which is not in <periods>
          days="01" period="2" | days="001" period="2" | a day that the week lacks
          days="01" period="2" | days="Tue" period="2" | a mask such as
          <lesson id="L2" | <lesson id="L1" | comes twice
          """)
  void namesTheLineAndTheCauseOfAFault(String right, String wrong, String cause)
      throws IOException {
    Path file = sample(right, wrong);
    assertThatThrownBy(() -> School.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*xml:\\d+: .*")
        .hasMessageContaining(cause);
  }
}
