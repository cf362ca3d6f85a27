package org.gleis.timetabling.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.gleis.timetabling.Report;
import org.gleis.timetabling.School;
import org.gleis.timetabling.SchoolReader;
import org.gleis.timetabling.Term;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One small school with all that a sheet has to show. */
class WallTest {
  private static final String SCHOOL =
      """
      format: 1
      name: Hill School
      week:
        days: [Mon, Fri]
        periods: 4
        last_period: {Fri: 2}
        bells: {Mon: [08:00-08:45, 08:50-09:35, 10:00-10:45, 11:00-11:45], Fri: [07:30-08:10, 08:15-08:55]}
      classes:
        7a: {divisions: [boys, girls], lunch: 2-3}
        7b: {divisions: [boys, girls]}
      teachers: {T1: , T2: , T3: {load: 4}, T4: {load: 3}}
      rooms: {Gym: }
      lessons:
        - {id: b, class: [7a, 7b], group: boys, subject: Sport, teacher: T1, periods: 1, room: Gym}
        - {id: g, class: [7a, 7b], group: girls, subject: Sport, teacher: T2, periods: 1}
        - {id: a, class: 7a, subject: Art, teacher: T1, periods: 1, week: A}
        - {id: m, class: 7a, subject: Music, teacher: T2, periods: 0.5}
        - {id: x, class: 7a, subject: Maths, teacher_from: [T4, T3], periods: 2, doubles: 1}
      """;

  private static Printed printed;

  private static Report report(School school) {
    return school
        .timetableOf(
            List.of(
                Map.of("id", "b/1", "day", "Mon", "period", 1, "room", "Gym"),
                Map.of("id", "g/1", "day", "Mon", "period", 1),
                Map.of("id", "a/1", "day", "Mon", "period", 4),
                Map.of("id", "m/1", "day", "Mon", "period", 4, "week", "B"),
                Map.of("id", "x/1", "day", "Fri", "period", 1, "teacher", "T3")))
        .report();
  }

  @BeforeAll
  static void print() throws IOException {
    printed = Printed.of(report(SchoolReader.defaults().parse(SCHOOL)));
  }

  @Test
  void groupsHaveNoSheetsAndNeitherHasATeacherWhoWasNotChosen() {
    assertThat(String.join(", ", printed.titles()))
        .isEqualTo(
            "Class 7a, Class 7b, Teacher T1, Teacher T2, Teacher T3, Room Gym, All classes,"
                + " All teachers, Teachers' loads, Lessons without a room");
    assertThat(
            Pattern.compile("Hill School</b> As of \\d+ \\w+ \\d{4}")
                .matcher(printed.page())
                .results())
        .hasSameSizeAs(printed.titles());
  }

  @Test
  void aClassSeesBellsGroupsWeeksLunchAndItsShortDay() throws IOException {
    assertThat(printed.section("id=\"Class0\""))
        .endsWith(
            "||Mon||Fri",
            "|1 8:00–8:45|Sport boys T1 Gym Sport girls T2|1 7:30–8:10|Maths T3",
            "|2 8:50–9:35|Lunch|2 8:15–8:55",
            "|3 10:00–10:45|||",
            "|4 11:00–11:45|A Art T1 B Music T2||",
            "A lesson marked A or B is held in that week only.");
    List<String> sheet = printed.sheet("Class 7a");
    assertThat(sheet.get(0)).startsWith("Class 7a|Hill School · As of ");
    assertThat(sheet)
        .containsSubsequence(
            "Mon|Fri",
            "1 8:00–8:45|Sport boys, T1, Gym|Sport girls, T2|1 7:30–8:10|Maths T3",
            "2 8:50–9:35|Lunch|2 8:15–8:55",
            "3 10:00–10:45",
            "4 11:00–11:45|A: Art T1|B: Music T2");
  }

  @Test
  void overviewsHaveARowForEach() throws IOException {
    assertThat(printed.section("id=\"Overview0\""))
        .contains("|7a|Sport|||A Art B Music|Maths T3", "|7b|Sport|||||");
    assertThat(printed.section("id=\"Overview1\""))
        .contains("|T1|7ab Sport Gym|||A 7a Art||", "|T3|||||7a Maths");
    assertThat(printed.sheet("All teachers")).contains("T2|7ab Sport|B: 7a Music");
  }

  @Test
  void loadsAverageTheWeeks() throws IOException {
    assertThat(printed.section("id=\"loads\""))
        .contains(
            "|Teacher|Periods|Load|Mon|Fri|Days|Gaps|Subjects",
            "|T1|1.5||1.5||1|2|Sport 1 (7ab); Art 0.5 (7a)",
            "|T3|2|4||2|1|0|Maths 2 (7a)",
            "|T4|0|3|||0|0|");
    assertThat(printed.sheet("Teachers loads")).anyMatch(row -> row.startsWith("T1|1.5|1.5|"));
  }

  @Test
  void theQualityAndTheLessonsWithoutARoomAreShown() {
    assertThat(printed.section("class=\"quality\""))
        .contains(
            "Teachers Longest day 2 Gaps 4 Most gaps of one teacher 2 Lone periods 2",
            "Lessons without a room: 4");
    assertThat(printed.section("id=\"roomless\""))
        .contains("|7ab|1|Sport (Mon 1)", "|7a|3|Art (A: Mon 4); Music (B: Mon 4); Maths (Fri 1)");
  }

  @Test
  void calendarsRingTheDaysOwnBellsAndSkipTheOtherWeek() {
    Map<String, String> files = printed.report().calendars(Term.parse("2026-09-05..2026-10-09"));
    assertThat(files.get("class-7a.ics").replace("\r\n", " "))
        .contains(
            "DTSTART:20260907T110000 DTEND:20260907T114500 RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3 SUMMARY:Art",
            "DTSTART:20260914T110000 DTEND:20260914T114500 RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=2 SUMMARY:Music",
            "DTSTART:20260911T073000 DTEND:20260911T085500 RRULE:FREQ=WEEKLY;INTERVAL=1;COUNT=5 SUMMARY:Maths");
    assertThat(files.get("class-7b-girls.ics")).containsOnlyOnce("SUMMARY").contains("girls\\nT2");
  }

  @Test
  void theSchoolsLanguageSurvivesConversionAndYieldsToTheCallers(@TempDir Path folder)
      throws IOException {
    School.read(
            write(SchoolReader.defaults().parse(SCHOOL + "language: de"), folder.resolve("s.xlsx")))
        .write(folder.resolve("s.yaml"));
    Report report = report(School.read(folder.resolve("s.yaml")));
    Printed german = Printed.of(report);
    assertThat(german.titles()).contains("Klasse 7a", "Lehrkraft T1", "Alle Lehrkräfte");
    assertThat(german.page())
        .contains("<html lang=\"de\">", "Ein gültiger Stundenplan", ">Mo<", ">1,5<");
    assertThat(Printed.of(report.withLanguage(Locale.UK)).titles()).contains("Class 7a");
    assertThat(report.withLanguage(Locale.GERMANY).headline()).startsWith("Ein gültiger");
    assertThatThrownBy(() -> report.withLanguage(Locale.FRENCH))
        .hasMessageContaining("de (German)");
    assertThatThrownBy(() -> SchoolReader.defaults().parse(SCHOOL + "language: fr"))
        .hasMessageContaining("de (German)");
  }

  private static Path write(School school, Path target) throws IOException {
    school.write(target);
    return target;
  }

  @Test
  void theTemplateIsTranslatedWithAllItsValues() {
    List<String> known = new ArrayList<>();
    for (String line :
        Resources.text("words-de.txt").lines().filter(it -> !it.isEmpty()).toList()) {
      String[] sides = line.split(" = ", 2);
      known.add(sides[0]);
      assertThat(found("(%s|\\{\\{\\w+}})", sides[1]))
          .isEqualTo(found("(%s|\\{\\{\\w+}})", sides[0]));
    }
    assertThat(known)
        .doesNotHaveDuplicates()
        .containsAll(found("\\[\\[(.*?)]]", Resources.text("page.mustache")));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(it -> it.group(1)).toList();
  }
}
