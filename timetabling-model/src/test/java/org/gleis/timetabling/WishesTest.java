package org.gleis.timetabling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.timetabling.format.wishes.Wish;
import org.gleis.timetabling.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lunch breaks, the standard wishes and a timetable's quality, on timetables drawn as text. */
class WishesTest {
  @TempDir Path folder;

  /**
   * A school and its timetable. Each word is a day of class a, and each letter a lesson in that
   * subject, taught by the teacher of the same name.
   */
  private static Timetable drawn(String days, String keys) {
    String[] words = days.split(" ", -1);
    Map<Character, Integer> periods = new TreeMap<>();
    List<Map<String, ?>> entries = new ArrayList<>();
    for (int day = 0; day < words.length; day++) {
      for (int hour = 0; hour < words[day].length(); hour++) {
        char subject = words[day].charAt(hour);
        if (subject != '.') {
          String id = "a/" + subject + "/" + periods.merge(subject, 1, Integer::sum);
          entries.add(Map.of("id", id, "day", "D" + day, "period", hour + 1));
        }
      }
    }
    StringBuilder yaml = new StringBuilder("format: 1\n" + keys + "\nweek:\n  periods: ");
    yaml.append(words[0].length()).append("\n  days:\n");
    for (int day = 0; day < words.length; day++) {
      yaml.append("    - D").append(day).append('\n');
    }
    yaml.append("lessons:\n");
    periods.forEach(
        (name, count) ->
            yaml.append(
                "  - {class: a, subject: %s, teacher: %s, periods: %s}\n"
                    .formatted(name, name, count)));
    return SchoolReader.defaults().parse(yaml.toString()).timetableOf(entries);
  }

  private static Map<String, Double> costs(Timetable timetable) {
    Map<String, Double> costs = new HashMap<>();
    timetable
        .check()
        .violations()
        .forEach(it -> costs.merge(it.rule().orElse(""), it.cost(), Double::sum));
    return costs;
  }

  private static Map<String, Double> costsOn(Timetable timetable, School school) {
    return costs(timetable.carriedOverTo(school));
  }

  @ParameterizedTest
  @CsvSource({"ABC.DE, 0", "AB.CDE, 0", "AB..CD, 1", "A.BC.D, 2", "A.B.CD, 1", "ABC..., 0"})
  void onePeriodOfTheLunchWindowIsNoGap(String day, int gaps) {
    for (String limit : List.of("max_gaps_per_week", "max_gaps_per_day")) {
      Timetable timetable =
          drawn(
              day,
              "classes: {a: {lunch: 3-4}}\nrules: {class: a, %s: 0, weight: 1}".formatted(limit));
      assertThat(timetable.check().softCost()).isEqualTo(gaps);
      assertThat(timetable.quality().figures()).containsEntry("classGaps", gaps);
      assertThat(timetable.check().isValid()).isEqualTo(!day.equals("A.BC.D"));
    }
  }

  @Test
  void aDayWithoutLunchIsNamed() {
    assertThat(drawn("AB.C ABCD", "classes: {a: {lunch: 2-3}}").check().violations())
        .map(Violation::text)
        .containsExactly("a has no lunch break on D1");
  }

  @Test
  void lunchIsNoSingleGapEither() {
    String rules = "rules: [{class: a, max_single_gaps: 0, weight: 1}, {class: a, lunch: 4-5}]";
    assertThat(drawn("A.B.C", rules).check().softCost()).isEqualTo(1);
  }

  @Test
  void aRecessThatLeavesNoRoomForADoubleIsNamed() {
    School school =
        SchoolReader.defaults()
            .parse(
"""
format: 1
week: {days: 1, periods: 4, recess_after: 2}
lessons: {class: a, subject: Art, teacher: T, periods: 2, doubles: 1, during: 2-3}""");
    assertThat(Timetabler.defaults().solve(school).reasons())
        .flatMap(Reason::details)
        .contains("doubles do not cross the recesses after Mon 2");
    assertThat(
            school
                .timetableOf(List.of(Map.of("id", "a/Art/1", "day", "Mon", "period", 2)))
                .check()
                .violations())
        .singleElement()
        .asString()
        .contains("crosses a recess");
  }

  @Test
  void aClassThatHasNoTimeForLunchIsImpossible() {
    Result result =
        Timetabler.defaults().solve(drawn("ABCD AB.C", "classes: {a: {lunch: 2-3}}").school());
    assertThat(result.reasons())
        .map(Reason::text)
        .singleElement()
        .asString()
        .contains("only 6 of the 7 periods");
  }

  @ParameterizedTest
  @CsvSource({
    "class_gaps, 1, ABC... A.BC..",
    "class_gaps, 2, A..B.. ......",
    "empty_days, 1, ABCDEF ......",
    "empty_days, 0, ABCDE. ......",
    "late_starts, 3, .ABC.. ..ABC.",
    "late_starts, 0, ....AB ...A..",
    "even_days, 0, ABCD.. ABC...",
    "even_days, 2, ABCDE. AB....",
    "even_days, 0, ABCDEF.GH ABCDEF...",
    "afternoons, 0, ABCDE.FG ABCDEF..",
    "afternoons, 1, ABCDE.FG ABCDE.F.",
    "spread, 1, AAB... BC....",
    "spread, 0, AAB... AB....",
    "day_between, 1, AB.... A..... B.....",
    "teacher_gaps, 2, A..A.. B.....",
    "teacher_gaps, 0, AAAA.A AAAAA.",
    "lone_periods, 1, AAAB.. AB....",
    "long_days, 1, AAAAAAA. A.......",
  })
  void aWishCountsItsUnits(String wish, double units, String days) {
    String lunch =
        days.indexOf(' ') > 7 && !wish.equals("long_days") ? "\nclasses: {a: {lunch: 6-7}}" : "";
    Timetable timetable = drawn(days, "wishes: {set: none, " + wish + ": 1}" + lunch);
    assertThat(timetable.check().softCost()).isEqualTo(units);
  }

  @Test
  void aPartTimeTeacherComesOnFewDays() {
    School school =
        SchoolReader.defaults()
            .parse(
                """
                format: 1
                week: {days: 2, periods: 2}
                wishes: {set: none, days_off: 1}
                lessons: [{class: a, subject: Art, teacher: T, periods: 1},
                  {class: b, subject: Art, teacher: T, periods: 1, during: Tue}]""");
    assertThat(Timetabler.defaults().solve(school).timetable().orElseThrow().placements())
        .map(Placement::day)
        .containsExactly("Tue", "Tue");
  }

  @Test
  void aDividedClassCountsOnce() {
    String parts = "wishes: standard\nclasses: {a: {parts: [x, y, z]}, x: {}, y: {}, z: {}}";
    Timetable divided = drawn("A.BCD. .ABA..", parts);
    Timetable whole = drawn("A.BCD. .ABA..", "wishes: standard");
    assertThat(costs(divided)).containsEntry("class_gaps", 20.0).isEqualTo(costs(whole));
    assertThat(divided.quality().figures()).isEqualTo(whole.quality().figures());
  }

  @Test
  void aGapInOneOfTwoWeeksCostsHalf() {
    School school =
        SchoolReader.defaults()
            .parse(
"""
format: 1
week: {days: 1, periods: 3}
wishes: {set: none, class_gaps: 20}
lessons: [{class: a, subject: Maths, teacher: T, periods: 2, at: [Mon 1, Mon 3]},
  {class: a, subject: Art, teacher: U, periods: 1, week: A}]""");
    Timetable timetable = Timetabler.defaults().solve(school).timetable().orElseThrow();
    assertThat(timetable.check().softCost()).isEqualTo(10);
    assertThat(timetable.quality().figures())
        .contains(entry("classGaps", 1), entry("shortestClassDay", 2), entry("longestClassDay", 3));
  }

  @Test
  void aFileOfRulesAddsTheWishesOrChangesWhatItNames() {
    Timetable timetable = drawn("A..A", "");
    School none = timetable.school();
    School own = none.withRulesText("wishes: {class_gaps: 3, lone_periods: 0}");
    assertThat(costs(timetable)).isEmpty();
    assertThat(costsOn(timetable, own))
        .containsOnly(entry("class_gaps", 6.0), entry("teacher_gaps", 4.0));
    assertThat(costsOn(timetable, own.withRulesText("wishes: {teacher_gaps: 0}")))
        .containsOnly(entry("class_gaps", 6.0));
    assertThat(costsOn(timetable, own.withRulesText("wishes: none"))).isEmpty();
    assertThat(
            timetable
                .carriedOverTo(own.withRulesText("wishes: {class_gaps: hard}"))
                .check()
                .isValid())
        .isFalse();
    assertThatThrownBy(() -> none.withRulesText("wishes: {class_gap: 1}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("class_gaps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"school.yaml", "school.xlsx"})
  void weightsAndLunchSurviveConversion(String name) throws IOException {
    Timetable timetable =
        drawn(
            "A.B.CD .ECC..",
            "wishes: {spread: 2.5, late_starts: 0}\nclasses: {a: {lunch: 4-5}}\n"
                + "rules: {class: a, max_gaps_per_day: 0, weight: 7}");
    timetable.school().write(folder.resolve(name));
    School again = SchoolReader.defaults().read(folder.resolve(name));
    assertThat(costsOn(timetable, again))
        .containsEntry("class_gaps", 20.0)
        .isEqualTo(costs(timetable));
    assertThat(again.toYaml())
        .contains("late_starts: 0", "spread: 2.5")
        .doesNotContain("class_gaps");
  }

  @ParameterizedTest
  @CsvSource({
    "notes, '', true",
    "rules, 'each,max_gaps_per_week', false",
    "wishes, 'teacher,wish', true",
    "wishes, 'wish,weight\nset,none', false"
  })
  void sheetsGetTheWishesUnlessTheySayOtherwise(String table, String text, boolean gets)
      throws IOException {
    Files.writeString(folder.resolve("s." + table + ".csv"), text);
    Path list =
        Files.writeString(folder.resolve("s.csv"), "class,subject,teacher,periods\na,Art,T,2");
    assertThat(SchoolReader.defaults().read(list).toYaml().contains("wishes: standard"))
        .isEqualTo(gets);
  }

  @Test
  void theQualityIsToldInASchoolsTerms() {
    assertThat(drawn("A.BA.. .CCC.A ......", "rooms: [Lab]").quality().sentences())
        .containsExactly(
            "Classes: days of 3 to 4 periods, 2 gaps, 1 late start, 1 empty day, 2 subjects twice a day.",
            "Teachers: days of up to 3 periods, 2 gaps (at most 2 each), 2 lone periods.",
            "No room for 7 lessons: a A, a B, a C.");
  }

  @Test
  void theManualAndTheSchemaKnowEachWish() throws IOException {
    String manual = Files.readString(Path.of("../docs/wishes.md"));
    String schema = Files.readString(Path.of("../docs/school.schema.json"));
    for (Wish wish : Wish.values()) {
      assertThat(manual).contains("| `" + wish.key() + "` | " + wish.weight() + " |");
      assertThat(schema).contains('"' + wish.key() + '"');
    }
    drawn("A", "")
        .quality()
        .figures()
        .keySet()
        .forEach(it -> assertThat(manual).contains("`" + it + "`"));
  }
}
