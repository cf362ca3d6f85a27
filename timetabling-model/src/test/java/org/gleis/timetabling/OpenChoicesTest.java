package org.gleis.timetabling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.search.allocation.Allocator;
import org.gleis.timetabling.search.kernel.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Divisions, pins, weeks and open choices, from the file to the messages. */
class OpenChoicesTest {
  private static final String FULL =
      """
      classes:
        7a: {size: 28, divisions: [[boys, girls], [French, Latin]], home_room: R1}
      teachers: {T1: {load: 3}, T2: {load: 4.5}, T3: }
      lessons:
        - {class: 7a, group: boys, subject: Sport, teacher: T1, split: 2}
        - {class: 7a/girls, subject: Sport, teacher: T2, periods: 2, doubles: 1}
        - {class: 7a, subject: Art, teacher: T3, periods: 1.5, at: Tue 3}
        - {class: 7a, subject: Music, teacher: T3, periods: 1, week: A}
        - {class: 7a, subject: Maths, teacher_from: [T1, T2], periods: 2, doubles: 0-2}
      wishes: {spread: 3}
      """;

  private static School school(String rest) {
    return SchoolReader.defaults().parse("format: 1\nweek: {days: 2, periods: 3}\n" + rest);
  }

  private static Timetabler first() {
    return Timetabler.defaults().withDeadEndLimit(3000).withStopAtFirst(true);
  }

  private static Timetable solved(School school) {
    Result result = first().solve(school);
    assertThat(result.isSolved()).as(result.report().headline()).isTrue();
    return result.timetable().orElseThrow();
  }

  private static List<String> lines(Timetable timetable) {
    return timetable.placements().stream().map(Placement::toString).toList();
  }

  @Test
  void theSchoolAndItsTimetableSurviveEveryFormat(@TempDir Path folder) throws IOException {
    School school =
        school(FULL)
            .withRulesText(
                "{wishes: {class_gaps: 7}, rules: [{each: teacher, max_days_per_week: 0, weight: 1}]}");
    Timetable timetable = solved(school);
    assertThat(lines(timetable).toString())
        .contains(
            "Tue 3: Art of 7a with T3 (lesson 7a/Art/1) in R1",
            "T3 in week B (lesson 7a/Art/2) in R1",
            "Maths of 7a with T2",
            "(lesson 7a/girls/Sport/1),");
    ResultFolder.builder(school, folder).open().write(timetable.report());
    for (String ending : List.of("yaml", "xlsx")) {
      Path copy = folder.resolve("copy." + ending);
      school.write(copy);
      Timetable read =
          School.read(copy)
              .readTimetable(
                  folder.resolve(ending.equals("yaml") ? "timetable.yaml" : "timetable.csv"));
      assertThat(lines(read)).isEqualTo(lines(timetable));
      assertThat(read.warnings()).isEmpty();
      assertThat(read.check().toString()).isEqualTo(timetable.check().toString());
    }
    assertThatThrownBy(() -> school.write(folder.resolve("copy.fet")))
        .hasMessageContaining("cannot hold A and B weeks");
  }

  @Test
  void aListWithoutDivisionsHasThemInferred(@TempDir Path folder) throws IOException {
    School school =
        School.read(
            Files.writeString(
                folder.resolve("s.csv"),
                """
        class,subject,teacher,periods,group,at,teacher from,week
        5a,Sport,Abel,1,boys,Mon 1,,
        5a,Sport,,1,girls,Mon 1,Abel or Berg,
        5a,Latin,Cole,"0,5",Latin,,,b
        """));
    assertThat(school.warnings().toString()).contains("[[boys, girls], [Latin]]");
    assertThat(lines(solved(school)).toString())
        .contains("Mon 1: Sport of 5a/girls with Berg", "Cole in week B");
  }

  @Test
  void teachersAreChosenWithinTheTracks() {
    // The classes are full, so what they do not share runs side by side, in two periods.
    String lessons =
        """
        classes: {a: {available: Mon}, b: {available: Mon}}
        lessons:
          - {class: [a, b], subject: Choir, teacher: C, periods: 1}
          - {class: a, subject: Maths, teacher: T, periods: 2}
          - {class: b, subject: Maths, teacher_from: %s, periods: 1}
          - {class: b, subject: Art, teacher: U, periods: 1}
        teachers: {C: , T: {load: 20}, U: {load: %s}}
        """;
    School open = school(lessons.formatted("[T, U]", 2));
    assertThat(new Allocator(open.model, List.of(), Effort.of(Pruners.defaults())).next())
        .contains(List.of(open.teachers().indexOf("U")));
    assertThat(first().explain(school(lessons.formatted("[T, U]", 1))).toString())
        .contains(
            "No choice of teachers",
            "T can teach only 2 periods in the track of a, b",
            "U can take 0 periods more");
  }

  @Test
  void anotherAllocationIsTriedWhereTheFirstHasNoTimetable() {
    School school =
        school(
            """
        teachers: {T1: {load: 20, max_periods_per_day: 1}, T2: {load: 4}}
        lessons: [{class: a, subject: Maths, teacher_from: [T1, T2], periods: 2, doubles: 0-1, during: Mon, max_lessons_per_day: 1}]
        """);
    assertThat(lines(solved(school))).singleElement().asString().contains("with T2");
  }

  @Test
  void anEarlierTimetableKeepsItsChoicesUnlessItCannot() {
    String text =
        """
        teachers: {T1: {load: 20}, T2: {load: %s}}
        lessons: [{class: a, subject: Maths, teacher_from: [T1, T2], periods: 2, doubles: 0-1, week: any}]
        """;
    School school = school(text.formatted(1));
    Timetable earlier =
        school.timetableOf(
            List.of(
                Map.of(
                    "id",
                    "a/Maths/1",
                    "day",
                    "Tue",
                    "period",
                    2,
                    "length",
                    2,
                    "week",
                    "B",
                    "teacher",
                    "T2")));
    Result kept = first().withStart(earlier).solve(school);
    assertThat(lines(kept.timetable().orElseThrow())).isEqualTo(lines(earlier));
    assertThat(kept.moves()).isEmpty();

    School tighter = school(text.formatted(0.5));
    assertThat(earlier.carriedOverTo(tighter).check().violations().toString())
        .contains("T2 has a load of 0.5, but is given 1");
    assertThat(first().withStart(earlier).solve(tighter).moves())
        .extracting(it -> it.from() + " -> " + it.to())
        .containsExactly("Tue 2 with T2 -> Tue 2 with T1");
  }

  @Test
  void checkNamesAChoiceThatTheSchoolDoesNotAllow() {
    Timetable timetable =
        school(FULL)
            .timetableOf(
                List.of(
                    Map.of("id", "7a/Maths/1", "day", "Mon", "period", 1, "teacher", "T3"),
                    Map.of("id", "7a/Art/2", "day", "Tue", "period", 1)));
    assertThat(timetable.check().violations().toString())
        .contains("needs the teacher T1 or T2", "needs the week A or B");
  }

  @Test
  void aRuleThatIsNobodysHoldsInEachWeekAndSaysWhich() {
    School school =
        school(
            """
      lessons: [{subject: M, periods: 1}, {subject: N, periods: 1, week: B}, {subject: O, periods: 1, week: A}]
      rules: [{max_lessons_at_once: 1, weight: 3}]
      """);
    Verdict verdict =
        school
            .timetableOf(
                Stream.of("M", "N")
                    .map(it -> Map.of("id", it + "/1", "day", "Mon", "period", 1))
                    .toList())
            .check();
    assertThat(verdict.violations().get(1).toString())
        .startsWith("soft 1.5: Mon 1 has 2 lessons")
        .contains("in week B");
  }

  @Test
  void aRuleOnSlotsJoinsTheWeeksAndARoomIsSharedWithinOneBlock() {
    School school =
        school(
            """
        lessons:
          - {class: a, subject: Art, teacher: T, periods: 1, week: A, room: R, at: Tue 2}
          - {class: a, subject: Music, teacher: T, periods: 0.5, room: R}
        rules: [{class: a, same_start: true}, {max_lessons_at_once: 1}]
        """);
    for (Search search : List.of(Search.REPAIR, Search.COMPLETE)) {
      assertThat(lines(first().withSearch(search).solve(school).timetable().orElseThrow()))
          .contains("Tue 2: Music of a with T in week B (lesson a/Music/1) in R");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {class: a, subject: M, teacher: T, periods: 6}, {class: b, subject: M, teacher: T, periods: 1, week: B} | T in week B has lessons for 7 periods
      {class: a, subject: M, periods: 6, room: R}, {class: b, subject: M, periods: 1, week: A, room: R} | room R for 7 periods in week A
      {class: a, subject: M, periods: 5}, {class: a, subject: N, periods: 3, week: any} | No choice of weeks
      {class: a, subject: M, periods: 7, doubles: 0-3, teacher_from: [T, U]} | a has lessons for 7 periods
      {subject: M, periods: 5, teacher_from: [T, U]}, {subject: N, periods: 8, teacher_from: [T, U]} | only T, U may take have 13 periods a week
      {class: a, subject: M, periods: 4, doubles: 0-1, max_lessons_per_day: 1} | However the open choices are made
      """)
  void aReasonNamesThePersonAndTheWeek(String lessons, String reason) {
    assertThat(first().solve(school("lessons: [" + lessons + "]")).reasons().toString())
        .contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      periods: 1, week: C | 'week' takes A, B, any or every
      periods: 1, group: grils | no group 'grils'
      periods: 1, at: Mon | 'at' takes the day and the first period
      periods: 1, at: [Mon 1, Tue 1] | may have only 1 lesson
      periods: 4, doubles: 2-1 | from the smaller number
      periods: 1.5, doubles: 1 | a fortnightly double is
      periods: 2, doubles: 0-1, ids: [p] | needs a fixed number of doubles
      periods: 1, teacher: T, teacher_from: [T, U] | cannot also be
      """)
  void aBadCourseIsNamed(String keys, String cause) {
    assertThatThrownBy(
            () ->
                school(
                    "classes: {a: {divisions: [boys, girls]}}\nlessons: [{class: a, subject: M, "
                        + keys
                        + "}]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
