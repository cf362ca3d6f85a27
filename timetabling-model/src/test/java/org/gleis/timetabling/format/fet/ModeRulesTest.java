package org.gleis.timetabling.format.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.explain.Counting;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Verdict;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The meanings of FET's constraints in the modes Mornings-Afternoons and Terms. */
class ModeRulesTest {
  private static final String ALL_DAY_LONG = "A1 A2 A3 B1 C1 E1";

  private static Verdict check(School school, String timetable) {
    return Checker.check(school, ModeText.timetable(timetable));
  }

  private static School read(String rules) {
    return FetText.read(ModeText.school(rules)).school();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "modes.csv", delimiter = '|')
  void meansWhatItDoesInFetAndSoDoItsConversions(
      String rules, String keeps, double cost, @Nullable String breaks) throws IOException {
    School original = read(rules);
    School asYaml = Yaml.read(Yaml.write(original));
    List<School> schools = List.of(original, asYaml, FetText.exported(original).school());
    for (School school : schools) {
      assertThat(school.week()).isEqualTo(original.week());
      assertThat(check(school, keeps).isValid()).isTrue();
      assertThat(check(school, keeps).soft()).isEqualTo(cost);
      assertThat(breaks != null && check(school, breaks).isValid()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "modes.csv", delimiter = '|')
  @Tag("outside")
  void fetAgrees(
      String rules, String keeps, double cost, @Nullable String breaks, @TempDir Path folder)
      throws Exception {
    FetFile given = FetText.read(ModeText.school(rules));
    for (FetFile file : List.of(given, FetText.exported(given.school()))) {
      Path own = Files.createTempDirectory(folder, "run");
      if (breaks == null) {
        Fet.start(Fet.write(file, ModeText.timetable(keeps), own.resolve("keeps")).getParent())
            .waitFor();
      } else {
        Fet.assertTellsApart(file, ModeText.timetable(keeps), ModeText.timetable(breaks), own);
      }
      assertThat(own.resolve("keeps/timetables/t/t_soft_conflicts.txt"))
          .content()
          .containsPattern("Total soft conflicts: " + (cost == 0 ? "0" : cost) + "\\s");
    }
  }

  private static School ofBuild(String mark, String sections, String... rules) {
    return FetText.read(
            ModeText.school(sections, "", List.of(rules)).replace("6.8.5", "5.44.0-" + mark))
        .school();
  }

  @Test
  void theBuildsOfFet5GiveTheTeachersTheirBehaviour() {
    assertThat(check(ofBuild("algeria", ""), ALL_DAY_LONG).isValid()).isTrue();
    assertThat(check(ofBuild("morocco", ""), ALL_DAY_LONG).violations())
        .singleElement()
        .asString()
        .contains("T has lessons in both halves of 1 day");
    School excepted = ofBuild("morocco", "Exception_Teachers_One_Day_List(Teacher=T)");
    assertThat(check(excepted, ALL_DAY_LONG).isValid()).isTrue();
    assertThat(check(excepted, "A1 A2 A3 B1 C1 D1").isValid()).isFalse();
  }

  @Test
  void inThoseBuildsADayIsAWholeDay() {
    String daily = "TeachersMaxHoursDaily Maximum_Hours_Daily=3";
    assertThat(check(read(daily), ALL_DAY_LONG).isValid()).isTrue();
    assertThat(check(ofBuild("algeria", "", daily), ALL_DAY_LONG).isValid()).isFalse();
    assertThat(
            check(ofBuild("algeria", "", daily.replace("Daily ", "DailyHalfDays ")), ALL_DAY_LONG)
                .isValid())
        .isTrue();
    assertThat(
            check(
                    ofBuild("algeria", "", "TeachersMaxDaysPerWeek Max_Days_Per_Week=3"),
                    ALL_DAY_LONG)
                .isValid())
        .isTrue();
  }

  @Test
  void aWholeDayIsNamedByWhatItsHalvesShare() {
    String text = ModeText.school("=Exclusive");
    List<String> halves = List.of("mon1", "mon2", "Tue am", "Tue pm", "Wed_M", "Wed_S");
    for (int day = 0; day < halves.size(); day++) {
      text = text.replace(">" + "ABCDEF".charAt(day) + "<", ">" + halves.get(day) + "<");
    }
    assertThat(FetText.read(text).school().week().wholeDays()).containsExactly("mon", "Tue", "Wed");
  }

  @Test
  void lessonsOnBothSidesOfNoonAreNotAdjacent() {
    School school =
        read(
            "MinDaysBetweenActivities@20 Consecutive_If_Same_Day=true MinDays=1 Activity_Id=3 Activity_Id=4");
    assertThat(check(school, ALL_DAY_LONG).isValid()).isFalse();
    assertThat(check(school, "A1 B1 A3 A2 C1 E1").isValid()).isTrue();
  }

  @Test
  void aFreeHalfIsOnlySoMuchRest() {
    School school =
        read("TeachersMinRestingHoursBetweenMorningAndAfternoon Minimum_Resting_Hours=4");
    assertThat(check(school, "A1 A2 C1 C2 C3 E1").violations())
        .singleElement()
        .asString()
        .contains("rests 3 periods at noon on C / D");
  }

  @ParameterizedTest
  @CsvSource({
    "TeachersMaxHoursDailyRealDays Maximum_Hours_Daily=2, only 6 of the 7 periods fit",
    "TeachersMaxHoursPerTerm Max_Hours_Per_Term=2, only 6 of the 7 periods fit",
    "ActivitiesMaxInATerm Max_Number_of_Activities_in_A_Term=1 Activity_Id=1 Activity_Id=2 Activity_Id=3 Activity_Id=4, 1 in each term",
    "StudentsMaxRealDaysPerWeek Max_Days_Per_Week=1, only 6 of the 7 periods fit",
    "TeachersMinMorningsPerWeek Minimum_Mornings_Per_Week=4, with only 3 open"
  })
  void countingProvesThatALimitLeavesTooLittle(String rule, String proof) {
    assertThat(Counting.check(read(rule))).singleElement().asString().contains(proof);
  }

  @Test
  void countingKnowsThatAPupilHasOneActivityInEachBlock() {
    School school = FetText.read(ModeText.school("Mode=Block_Planning", "", List.of())).school();
    assertThat(Counting.check(school))
        .singleElement()
        .asString()
        .contains("only 3 of the 6 fit", "one activity in each block");
  }

  @Test
  void countingKnowsThatAnExclusiveTeacherHasOneHalfADay() {
    String breaks = " + BreakTimes " + "ABCDEF".replaceAll("\\w", "Break_Time(Day=$0,Hour=3)");
    assertThat(Counting.check(read("=Exclusive" + breaks)))
        .singleElement()
        .asString()
        .contains("only 6 of the 7 periods fit");
    assertThat(Counting.check(read("=One day exception" + breaks))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Mode=Official, TeachersMaxAfternoonsPerWeek Max_Afternoons_Per_Week=1, has no ConstraintTeachersMaxAfternoonsPerWeek",
    "Mode=Mornings_Afternoons, StudentsMaxSpanPerDay Max_Span=2, has no ConstraintStudentsMaxSpanPerDay",
    "Mode=Mornings_Afternoons, ActivitiesOccupyMaxTerms Max_Number_of_Occupied_Terms=1, has no ConstraintActivitiesOccupyMaxTerms",
    "Mode=Terms Number_of_Terms=2 Number_of_Days_Per_Term=2, TeachersMaxGapsPerDay Max_Gaps=1, are not the 6 days"
  })
  void whatAModeCannotHoldIsRefusedByName(String mode, String rule, String cause) {
    assertThatThrownBy(() -> FetText.read(ModeText.school(mode, "", List.of(rule))))
        .hasMessageContaining(cause);
  }
}
