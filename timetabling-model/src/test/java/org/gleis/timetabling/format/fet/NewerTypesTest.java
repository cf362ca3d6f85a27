package org.gleis.timetabling.format.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gleis.kernel.config.Pruners;
import org.gleis.timetabling.format.yaml.Yaml;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.solve.Search;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.Timetabler;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The types that FET 6.8.5 lacks, each with a timetable that FET 7.12 accepts and one it does not.
 */
class NewerTypesTest {
  record Case(TypeCase rule, String keeps, String breaks) {}

  // variant | type | fields | keeps | breaks
  private static final String CASES =
      """
      O | RoomsMaxActivitiesPerTeacher | Max_Activities_Per_Teacher=1 Keep_Same_Room_In_A_Building=false | B1S A3 B4 B2Q A1S | B1S A3 D1S B2Q A1S
      O | RoomsMaxActivitiesPerTeacher | Max_Activities_Per_Teacher=2 Keep_Same_Room_In_A_Building=true | A2R A5 D1P B5 C1S | A2R A5 D1P A3Q C1S
      O | RoomMaxActivitiesPerTeacher | Room=S Max_Activities_Per_Teacher=2 Keep_Same_Room_In_A_Building=true | C5P A1R A4Q D5Q A5R | C5P A1R A4S D5Q A5R
      O | RoomMaxTeachersRepetitions | Room=R Max_Teachers_Repetitions=1 Force_Same_Room_In_A_Building=false | A1R D4R B4Q D5Q C1S | A1R D4R B4R D5Q C1S
      O | TeacherMaxActivitiesInRoom | Teacher=T Room=S Max_Activities_In_Room=1 Keep_Same_Room_In_A_Building=true | B3 C4S B1R B4S A1Q | A4S C4S B1R B4S A1Q
      C | BuildingMinOneActivityInEachAvailableTimeSlot | Building=South | A1R A2S A3Q B1P B2P | A1R A2S A3Q A3S B2P
      C | BuildingsMinOneActivityInEachAvailableTimeSlot | - | A1R A2S A3Q B1P B2P | A1R A2S A3Q A3S B2P
      C | BuildingsMinOneActivityInEachNonBreakTimeSlot | - | A1R A2S A3Q B1P B2P | A1R A2S A3Q A3S B2P
      O | TeachersOccupyMaxSetsOfTimeSlotsFromSelection | Maximum_Number_of_Occupied_Sets=2 {A1,A2,A3;A4,A5;B1,B2,B3} | B5 B2 A4 B3 A1 | A3 B2 A4 B3 A1
      O | StudentsSetOccupiesMaxSetsOfTimeSlotsFromSelection | Students=Y Maximum_Number_of_Occupied_Sets=1 {A1,A2;B1,B2,B3} | B4 B1 C1 C3 A5 | B4 B1 C1 A1 A5
      O | ActivitiesOccupyMaxSetsOfTimeSlotsFromSelection | #345 Maximum_Number_of_Occupied_Sets=2 {A1,A2,A3;A4,A5;B1,B2,B3} | B5 A3 B3 B4 A5 | B5 A3 B3 A1 A5
      O | RoomsOccupyMaxSetsOfTimeSlotsFromSelection | Maximum_Number_of_Occupied_Sets=2 {A1,A2,A3;A4,A5;B1,B2,B3} | B4 D4S C2S A1Q B1 | B4 D4S A3S A1Q B1
      O | RoomOccupiesMaxSetsOfTimeSlotsFromSelection | Room=S Maximum_Number_of_Occupied_Sets=1 {A1,A2,A3;B1,B2,B3} | A5S C1 B3 A2S B4P | A5S C1 B3 A2S B3S
      O | StudentsPairOfMutuallyExclusiveTimeSlots | First_Time_Slot(Day=A,Hour=2) Second_Time_Slot(Day=A,Hour=3) | A1 B2 A4 D1 B2 | A1 B2 A2 D1 B2
      O | RoomsPairOfMutuallyExclusiveTimeSlots | First_Time_Slot(Day=A,Hour=2) Second_Time_Slot(Day=B,Hour=3) | B2R D4P B3S B3 A2 | B2R D4P B3S B3 A2S
      O | ActivitiesPairOfMutuallyExclusiveTimeSlots | #135 First_Time_Slot(Day=A,Hour=2) Second_Time_Slot(Day=B,Hour=3) | A1 A4 B3 A5 A4 | A1 A4 B3 A5 A2
      O | TeacherPairOfMutuallyExclusiveSetsOfTimeSlots | Teacher=T [Selected_Time_Slot_in_First_Set:A1,A2] [Selected_Time_Slot_in_Second_Set:A3,B4] | C5 A4 B3 B2 A5 | C5 A2 B3 B2 A5
      O | RoomPairOfMutuallyExclusiveSetsOfTimeSlots | Room=S [Selected_Time_Slot_in_First_Set:A1,A2] [Selected_Time_Slot_in_Second_Set:A3,B4] | A5S B5 A3P A3S C1Q | A2S B5 A3P A3S C1Q
      O | TeachersMaxActivityTagsPerDayFromSet | @ | B4 B3 A4 D1 A1 | B4 A1 A4 D1 A1
      M | StudentsSetMaxActivityTagsPerRealDayFromSet | Students=G2 @ | B4 B5 D1 D4 B1 | B4 B5 D1 A1 B1
      O | RoomsMaxActivityTagsPerDayFromSet | @ | B3S D4 A4S C3S A2 | B3S D4 A4S B2S A2
      M | RoomMaxActivityTagsPerRealDayFromSet | Room=S @ | A2S D3S A4R A5 B2P | A2S D3S D1S A5 B2P
      O | RoomsMaxActivityTagsPerWeekFromSet | @ | B3R B4R B1 A1S B3S | B3R B4S B1 A1S B3S
      O | ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots | #134 @ [Selected_Time_Slot:A1,A2,B3,B4] | D4 A5 A2 C2 A4 | B4 A5 A2 C2 A4
      N | TeachersMaxTwoActivityTagsPerDayFromN1N2N3 | - | B2 A2 A4 A5 A3 | A3 A2 A4 A5 A3
      N | StudentsSetMaxTwoActivityTagsPerRealDayFromN1N2N3 | Students=G1 | B4 C1 A2 A3 B5 | B4 B1 A2 A3 B5
      O | ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots | #1345 [Selected_Time_Slot:A1,A2,A3,A4,B2] Max_Total_Number_of_Students=15 | A5 D1 B1 B5 D3 | A1 D1 B1 B5 D3
      O | TeachersNoTwoConsecutiveDays | - | B1 D1 B4 B3 B5 | B1 D1 B4 B3 A4
      O | ActivityBeginsOrEndsStudentsDay | Activity_Id=1 | C4 B5 C2 A1 B5 | C4 C5 C2 A1 B5
      O | ActivityBeginsOrEndsTeachersDay | Activity_Id=3 | B1 A1 B2 D1 B5 | B1 B5 B2 D1 B5
      O | ActivitiesBeginOrEndStudentsDay | Teacher= Students= Subject= Activity_Tag=x | B5 B3 A4 A2 A4 | B5 B3 A4 B1 A4
      O | ActivitiesBeginOrEndTeachersDay | Teacher=T Students= Subject= Activity_Tag= | A3 A1 D4 B5 A2 | A3 A1 A4 B5 A2
      O | ActivitiesMaxHourlySpan | #345 MaxHourlySpan=3 | A5 B5 A2 B2 A1 | A5 B5 B3 B2 A1
      O | ActivitiesOverlapCompletelyOrDoNotOverlap | #35 | A3 C1 B4 D5 D2 | A3 C1 B4 D5 B3
      O | MaxDaysBetweenEachPairOfConsecutiveActivities | #145 MaxDays=1 Circular=false | B3 B5 A4 B1 B2 | D4 B5 A4 B1 B2
      O | MaxDaysBetweenEachPairOfConsecutiveActivities | #145 MaxDays=2 Circular=true | A3 C5 A1 B2 D2 | A3 C5 A1 B2 B5
      M | MaxDaysBetweenEachPairOfConsecutiveActivities | #14 MaxDays=1 Circular=true | D4 A4 D1 A2 A1 | B3 A4 D1 A2 A1
      O | TeachersMaxSingleGapsInSelectedTimeSlots | Max_Single_Gaps=0 [Selected_Time_Slot:A2,A3,B2,B4] | C1 B4 B2 A4 B2 | C1 B4 B2 A4 A2
      O | StudentsMaxSingleEarlyGaps | Max_Single_Gaps=1 | D1 A3 D4 A2 B1 | B2 A3 D4 A2 B1
      M | StudentsMaxSingleEarlyMorningGaps | Max_Single_Gaps=0 | A1 C5 C3 C3 D1 | A1 C5 C3 C3 A2
      M | StudentsSetMaxSingleEarlyAfternoonGaps | Students=Y Max_Single_Gaps=0 | B2 B1 A4 A4 B1 | B2 B1 A4 D2 B1
      M | StudentsMaxSingleGapsBetweenMorningAndAfternoon | Max_Single_Gaps=0 | B1 A3 C2 A5 D1 | B2 A3 C2 A5 D1
      O | TeachersMaxActivityTagChangesPerDay | Max_Activity_Tag_Changes_Per_Day=1 | B1 B5 A3 B2 B3 | B1 B5 B2 B2 B3
      O | StudentsMaxActivityTagChangesPerWeek | Max_Activity_Tag_Changes_Per_Week=0 | C3 B4 A2 A1 A4 | C3 B4 A2 B3 A4
      O | TeachersMaxRoomChangesPerDayInInterval | Interval_Start_Hour=2 Interval_End_Hour=5 Max_Room_Changes_Per_Day=0 | A4P B3S C2Q B4S B5R | A4P B3S B1P B4S B5R
      O | StudentsMaxBuildingChangesPerDayInInterval | Interval_Start_Hour=3 Interval_End_Hour= Max_Building_Changes_Per_Day=0 | B3R C2S B1S B5R B4Q | B3R C2S B1S B5Q B4Q
      M | TeachersMaxRoomChangesPerRealDay | Max_Room_Changes_Per_Day=1 | B1S C3S B3Q A3S A1 | B1S B5R B3Q A3S A1
      M | StudentsSetMaxBuildingChangesPerRealDay | Students=Y Max_Building_Changes_Per_Day=0 | D3S C3S B3R B2S B3S | B1S C3S B3R B2S B3S
      M | TeacherMaxBuildingChangesPerRealDayInInterval | Teacher=T Interval_Start_Day=Morning Interval_Start_Hour=3 Interval_End_Day=Afternoon Interval_End_Hour=3 Max_Building_Changes_Per_Day=0 | B3R A5 D1R A3Q A4 | C4P A5 D1R A3Q A4
      M | TeachersMinGapsBetweenActivityTagPerRealDay | Activity_Tag=x MinGaps=3 | B3 C1 D1 B5 A4 | C2 C1 D1 B5 A4
      M | StudentsMinGapsBetweenOrderedPairOfActivityTagsPerRealDay | First_Activity_Tag=y Second_Activity_Tag=x MinGaps=2 | D3 A4 D4 C3 D4 | D3 A4 D4 A3 D4
      M | StudentsMinGapsBetweenActivityTagBetweenMorningAndAfternoon | Activity_Tag=x MinGaps=3 | A1 B2 B4 B5 A4 | A4 B2 B4 B5 A4
      M | TeacherMinGapsBetweenOrderedPairOfActivityTagsBetweenMorningAndAfternoon | Teacher=T First_Activity_Tag=y Second_Activity_Tag=x MinGaps=3 | A3 D3 A4 B1 C1 | B2 D3 A4 B1 C1
      B | MaxTotalActivitiesFromSetInSelectedTimeSlots | #1345 [Selected_Time_Slot:A1,A2,B3,B4] Max_Total_Number_of_Activities=1 | B3S A5S B1 A4S B1P | B3S A5S B1 B5S B1P
      O | TeachersMaxHoursDailyInInterval | Interval_Start_Hour=2 Interval_End_Hour=5 Maximum_Hours_Daily=2 | A1 A5 A3 B1 B2 | A2 A5 A3 B1 B2
      O | StudentsSetActivityTagMinHoursDaily | Students=Y Activity_Tag=x Minimum_Hours_Daily=1 Minimum_Days_With_Tag=2 | A1 B1 A3 C1 C2 | A1 A2 A3 C1 C2
      O | TeacherActivityTagMinHoursDaily | Teacher=T Activity_Tag=x Minimum_Hours_Daily=2 Minimum_Days_With_Tag=1 | A1 A2 A3 C1 C2 | A1 B1 A3 C1 C2
      V | RoomPairOfMutuallyExclusiveTimeSlots | Room=S First_Time_Slot(Day=A,Hour=1) Second_Time_Slot(Day=A,Hour=2) | A1S A2VRQ A3S B1 B2 | A1S A2S A3S B1 B2
      V | RoomMaxActivityTagsPerDayFromSet | Room=S @ | A1S A2S A3VRQ B1 B2 | A1S A2S A3S B1 B2
      BV | TeachersMaxHoursDaily | Maximum_Hours_Daily=5 | A1 A2 A3VRQ B5 B3S | A1 A2 A3VRQ B5 B3Q
      B | TeachersMaxHoursDaily | Maximum_Hours_Daily=5 | B1 A2S C3Q C5Q B3P | B1 B3S C3Q C5Q B3P
      """;

  static Stream<Case> cases() {
    return CASES
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .map(it -> new Case(new TypeCase(it[0], it[1], it[2]), it[3], it[4]));
  }

  private static Verdict check(School school, String timetable) {
    return Checker.check(school, FetText.timetable(timetable));
  }

  private static void assertTellsApart(School school, Case it) {
    assertThat(check(school, it.keeps).violations()).isEmpty();
    assertThat(check(school, it.breaks).violations())
        .isNotEmpty()
        .allMatch(violation -> violation.rule() != null);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCheckerTellsKeptFromBroken(Case it) {
    assertTellsApart(it.rule.file("100").school(), it);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSchoolFileSaysTheSame(Case it) throws IOException {
    assertTellsApart(Yaml.read(Yaml.write(it.rule.file("100").school())), it);
  }

  private static FetFile exported(Case it) throws IOException {
    return FetText.exported(it.rule.file("100").school());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anExportSaysTheSame(Case it) throws IOException {
    assertTellsApart(exported(it).school(), it);
  }

  @Tag("outside")
  @ParameterizedTest
  @MethodSource("cases")
  void fetAgreesOnAnExport(Case it, @TempDir Path folder) throws Exception {

    assertFetTellsApart(exported(it), it, folder);
  }

  @Tag("outside")
  @ParameterizedTest
  @MethodSource("cases")
  void fetAgrees(Case it, @TempDir Path folder) throws Exception {

    assertFetTellsApart(it.rule.file("100"), it, folder);
  }

  private static void assertFetTellsApart(FetFile file, Case it, Path folder) throws Exception {
    Fet.assertTellsApart(file, FetText.timetable(it.keeps), FetText.timetable(it.breaks), folder);
  }

  private static double cost(String type, String fields, String timetable) {
    return check(new TypeCase("O", type, fields).file("50").school(), timetable).soft();
  }

  @Test
  void anActivityMayBeginOneGroupsDayAndEndAnothersAndCostsOnce() {
    String type = "ActivityBeginsOrEndsStudentsDay";
    assertThat(cost(type, "Activity_Id=1", "A3 B1 A1 A4 C1")).isZero();
    assertThat(cost(type, "Activity_Id=1", "A2 A1 A3 A4 C1")).isEqualTo(0.5);
  }

  @Test
  void eachWaitThatIsTooLongCostsOnce() {
    String type = "MaxDaysBetweenEachPairOfConsecutiveActivities";
    assertThat(cost(type, "#12 MaxDays=1 Circular=true", "A1 A2 B1 C1 C2")).isEqualTo(0.5);
    assertThat(cost(type, "#12 MaxDays=1 Circular=true", "A1 C2 B1 C1 C3")).isEqualTo(1);
    assertThat(cost(type, "#12 MaxDays=1 Circular=false", "A1 D2 B1 C1 C3")).isEqualTo(0.5);
  }

  @Test
  void theLastActivityWaitsForTheFirstUnlessTheFileSaysOtherwise() {
    String type = "MaxDaysBetweenEachPairOfConsecutiveActivities";
    assertThat(cost(type, "#12 MaxDays=1", "A1 B3 B1 C1 C2")).isEqualTo(0.5);
  }

  @Test
  void inBlockPlanningStudentsAndRoomsClashByTheHourButTeachersDoNot() {
    String text = new TypeCase("B", "TeachersMaxHoursDaily", "Maximum_Hours_Daily=5").text("100");
    String ofFet5 = text.replace("<Mode>Block_Planning</Mode>", "").replace("7.12.0", "5.44.2-bp");
    for (School school : List.of(FetText.read(text).school(), FetText.read(ofFet5).school())) {
      assertThat(check(school, "A1 B2 C3R A3S B3").violations()).isEmpty();
      assertThat(check(school, "A1 B1 C3R A3S B3").isValid()).isFalse();
      assertThat(check(school, "A1 B2 C3R A4R B3").isValid()).isFalse();
    }
  }

  @Test
  void sectionsStayTogetherOutsideTheExceptions() {
    String sets =
        "First_Activities_Ids_Set(Activity_Id=1,Activity_Id=4)"
            + " Second_Activities_Ids_Set(Activity_Id=2,Activity_Id=5) [Exception_Time_Slot:D5]";
    Function<String, Double> cost = it -> cost("TwoSetsOfActivitiesSameSections", sets, it);
    assertThat(cost.apply("A1 B2 C1 A1 B2")).isZero();
    assertThat(cost.apply("A1 B2 C1 A3 B3")).isZero();
    assertThat(cost.apply("A1 B2 C1 A1 D5")).isZero();
    assertThat(cost.apply("A1 B2 C1 A1 C2")).isPositive();
    assertThat(cost.apply("A1 B2 C1 A3 B2")).isPositive();
  }

  @Test
  void aSoftHourlySpanCostsEachHourAndWarnsThatFetDiffers() {
    String fields = "#12 MaxHourlySpan=2";
    assertThat(cost("ActivitiesMaxHourlySpan", fields, "A1 B4 C1 D1 D2")).isEqualTo(1);
    assertThat(new TypeCase("O", "ActivitiesMaxHourlySpan", fields).file("50").warnings())
        .singleElement()
        .asString()
        .contains("erratically");
  }

  @Test
  void theSearchKeepsThePartsOfVirtualRoomsApartInBlockPlanning() {
    School school =
        new TypeCase("BV", "ActivityTagPreferredRoom", "Activity_Tag=y Room=V")
            .file("100")
            .school();
    SolveOptions options =
        new SolveOptions(Search.AUTO, Effort.of(Pruners.defaults()).withDeadEnds(10_000), true);
    Timetable found = Timetabler.solve(school, options, it -> {}).timetable();
    assertThat(Checker.check(school, found).violations()).isEmpty();
    assertThat(found.of(2).parts()).hasSize(2);
  }

  /** Activities 1 and 2 are partners, and so are 4 and 5 once they have the same students. */
  private static FetFile sections() throws IOException {
    String sets =
        "First_Activities_Ids_Set(Number_of_Activities=2,Activity_Id=1,Activity_Id=4) Second_Activities_Ids_Set(Number_of_Activities=2,Activity_Id=2,Activity_Id=5) [Exception_Time_Slot:D5]";
    String text = new TypeCase("B", "TwoSetsOfActivitiesSameSections", sets).text("100");
    return FetText.exported(FetText.read(text.replace("<Students>G2<", "<Students>Z<")).school());
  }

  @Test
  void anExportKeepsTheSections() throws IOException {
    assertThat(check(sections().school(), "A1 A2 A3 A1 A2").isValid()).isTrue();
    assertThat(check(sections().school(), "A1 A2 A3 A1 B2").isValid()).isFalse();
  }

  @Tag("outside")
  @Test
  void fetAgreesOnExportedSections(@TempDir Path folder) throws Exception {
    Fet.assertTellsApart(
        sections(),
        FetText.timetable("A1 A2 A3 A1 A2"),
        FetText.timetable("A1 A2 A3 A1 B2"),
        folder);
  }

  @Test
  void aRuleOnTagsThatAreGoneWarnsThatFetRefusesIt() {
    TypeCase rule = new TypeCase("M", "TeachersMaxTwoActivityTagsPerDayFromN1N2N3", "-");
    assertThat(rule.file("100").warnings()).singleElement().asString().contains("a tag is missing");
  }

  @Test
  void aBreakNeitherIsASingleGapNorLengthensOne() {
    String pause = FetText.constraint("BreakTimes", "100", "Break_Time(Day=A,Hour=2)");
    String rule =
        FetText.constraint(
            "TeachersMaxSingleGapsInSelectedTimeSlots",
            "100",
            "Max_Single_Gaps=0 Selected_Time_Slot(Day=A,Hour=2) Selected_Time_Slot(Day=A,Hour=3)");
    School school = FetText.read(FetText.school(pause, rule)).school();
    assertThat(check(school, "A1 A3 B1 C1 C2").isValid()).isTrue();
    assertThat(check(school, "A1 A4 B1 C1 C2").isValid()).isFalse();
  }

  @Test
  void whatCannotBeReadRightIsRefusedByName() {
    assertRefused("RoomsMaxActivitiesPerTeacher", "Max_Activities_Per_Teacher=1", "virtual rooms");
    assertRefused(
        "RoomMaxActivityTagsPerWeekFromSet",
        "Room=R Maximum_Allowed_Activity_Tags=1",
        "a part of one");
    assertRefused("TeachersMaxRoomChangesPerRealDay", "Max_Room_Changes_Per_Day=1", "not support");
    assertRefused("TeachersMaxSingleLateGaps", "Max_Single_Gaps=1", "not support");
  }

  private static void assertRefused(String type, String fields, String cause) {
    assertThatThrownBy(() -> FetText.read(FetText.school(FetText.constraint(type, "100", fields))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(type, cause);
  }
}
