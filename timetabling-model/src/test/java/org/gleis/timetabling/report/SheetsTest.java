package org.gleis.timetabling.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.School;
import org.gleis.timetabling.SchoolReader;
import org.gleis.timetabling.Term;
import org.gleis.timetabling.Timetabler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which sheets a school gets, and how its week is cut into them. */
class SheetsTest {
  private static Printed print(School school) throws IOException {
    Timetabler timetabler = Timetabler.defaults().withThreads(1).withStopAtFirst(true);
    return Printed.of(timetabler.solve(school).report());
  }

  private static Printed print(String yaml) throws IOException {
    return print(SchoolReader.defaults().parse("format: 1\n" + yaml));
  }

  @Test
  void aYearAPartOfAClassAndACourseAcrossClassesGetNone() throws IOException {
    Printed printed =
        print(
            """
            week: {days: 2, periods: 5}
            classes:
              year: {parts: [a, b]}
              a: {parts: [a F, a L]}
              b: {parts: [b F, b L]}
              Latin: {parts: [a L, b L]}
              a F:
              a L:
              b F:
              b L:
            lessons:
              - {class: year, subject: Assembly, periods: 3}
              - {class: a, subject: Maths, periods: 4}
              - {class: b, subject: Maths, periods: 4}
              - {class: Latin, subject: Latin, periods: 1}
              - {class: [a F, b F], subject: French, periods: 1}
            """);
    assertThat(printed.titles()).containsExactly("Class a", "Class b", "All classes");
    assertThat(String.join("", printed.section("id=\"Class1\""))).contains("French F", "Latin");
  }

  @Test
  void aYearOfOverlappingCoursesGetsOne() throws IOException {
    StringBuilder classes =
        new StringBuilder("classes:\n  12: {parts: [p0, p1, p2, p3, p4, p5]}\n");
    StringBuilder lessons = new StringBuilder("lessons:\n");
    for (int pupil = 0; pupil < 6; pupil++) {
      classes.append("  p%s:\n".formatted(pupil));
      for (int other = 0; other < pupil; other++) {
        classes.append("  c%s%s: {parts: [p%1$s, p%2$s]}\n".formatted(pupil, other));
        lessons.append("  - {class: c%s%s, subject: S, periods: 1}\n".formatted(pupil, other));
      }
    }
    Printed printed = print("week: {days: 1, periods: 9}\n" + classes + lessons);
    assertThat(printed.titles()).containsExactly("Class 12");
  }

  @Test
  void eachTermGetsItsOwn() throws IOException {
    Printed printed =
        print(
            """
            week: {days: [a, b, c, d], periods: 1, terms: 2}
            lessons: [{class: 5a, subject: Art, teacher: T, periods: 3, at: [a 1, b 1, d 1]}]
            """);
    assertThat(printed.titles()).startsWith("Class 5a Term 1", "Class 5a Term 2");
    assertThat(printed.section("id=\"Class0.2\"")).endsWith("||c|d", "|1||Art T");
    assertThat(printed.section("id=\"loads\"")).contains("|T|3|2|1|3|0|Art 3 (5a)");
  }

  @Test
  void anOverviewOfALongWeekIsCutBetweenDays() throws IOException {
    Printed printed =
        print(
            """
            week: {days: 5, periods: 10}
            lessons:
              - {class: a, subject: Geography and history, periods: 50}
              - {class: b, subject: Art, periods: 1}
            """);
    assertThat(printed.section("id=\"Overview0\"")).contains("||Mon|Tue|Wed");
    assertThat(printed.section("id=\"Overview1\""))
        .contains("||Thu|Fri", "|Subjects Geoandhi Geography and history");
  }

  @Test
  void shortFormsAreDistinct() {
    List<String> names =
        List.of("Geography", "Geology", "Geog", "Room 101", "Room 102", "1st grade B", "---------");
    assertThat(names.stream().map(new Abbreviations(names, 4)::of))
        .containsExactly("Geor", "Geol", "Geog", "R101", "R102", "1sgB", "----");
    List<String> alike =
        IntStream.range(0, 200).mapToObj(it -> "Teacher" + "x".repeat(it)).toList();
    assertThat(alike.stream().map(new Abbreviations(alike, 4)::of))
        .doesNotHaveDuplicates()
        .allMatch(form -> form.length() <= 4);
  }

  @Test
  void blockPlanningShowsTheRealWeekWithItsDaysAsTeachers(@TempDir Path folder) throws IOException {
    String fet =
        """
        <fet version="6.8.5"><Mode>Block_Planning</Mode>
        <Days_List>%s</Days_List><Hours_List>%s</Hours_List><Subjects_List>%s</Subjects_List>
        <Students_List>%s</Students_List><Activities_List>%s</Activities_List></fet>
        """
            .formatted(
                named("Day", "Abel", "Berg"),
                named("Hour", "Mon-1", "Mon-2", "Tue-1", "Tue-2"),
                named("Subject", "Art"),
                named("Year", "P1", "P2"),
                choice(1) + choice(2));
    School school = School.read(Files.writeString(folder.resolve("s.fet"), fet));
    Printed printed =
        Printed.of(
            school
                .timetableOf(
                    List.of(
                        Map.of("id", 1, "day", "Berg", "period", "Tue-1"),
                        Map.of("id", 2, "day", "Berg", "period", "Tue-1")))
                .report());
    assertThat(printed.titles()).contains("Teacher Berg").doesNotContain("Teacher Abel");
    assertThat(printed.section("data-kind=\"Teacher\" style"))
        .endsWith("||Mon|Tue", "|1||Art P1, P2", "|2||");
    Term term = Term.parse("2026-09-07..2026-09-11").withClock(List.of("8:00-9:00", "9:00-10:00"));
    assertThat(printed.report().calendars(term).get("teacher-Berg.ics"))
        .containsOnlyOnce("DTSTART:20260908T080000");
  }

  private static String named(String tag, String... names) {
    return List.of(names).stream()
        .map(name -> "<%s><Name>%s</Name></%1$s>".formatted(tag, name))
        .collect(Collectors.joining());
  }

  private static String choice(int pupil) {
    return "<Activity><Subject>Art</Subject><Students>P%s</Students><Duration>1</Duration><Id>%1$s</Id></Activity>"
        .formatted(pupil);
  }
}
