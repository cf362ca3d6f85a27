package org.gleis.timetabling.format.fet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The meaning of each FET constraint: a timetable that just keeps it, and one that does not. */
class FetRulesTest {
  record Case(String type, String fields, String keeps, String breaks) {
    FetFile file(String weight) {
      String rule = FetText.constraint(type, weight, fields);
      // FET insists on a limit on gaps beside a rule on beginning early.
      String beside =
          type.contains("Early")
              ? FetText.constraint("StudentsMaxGapsPerWeek", "100", "Max_Gaps=3")
              : "";
      return FetText.read(FetText.school(rule, beside));
    }
  }

  // type | fields | keeps | breaks
  private static final String CASES =
      """
      BreakTimes | Number_of_Break_Times=1 Break_Time(Day=A,Hour=3) | A1 A2 A4 B1 B2 | A1 A5 A2 B1 B2
      TeacherNotAvailableTimes | Teacher=U Number_of_Not_Available_Times=1 Not_Available_Time(Day=A,Hour=3) | A1 A2 A3 B1 B2 | A1 A2 A3 A3 B2
      StudentsSetNotAvailableTimes | Students=G2 Number_of_Not_Available_Times=1 Not_Available_Time(Day=A,Hour=3) | A1 A2 A3 B1 B2 | A1 A3 A4 B1 B2
      ActivityPreferredStartingTime | Activity_Id=4 Preferred_Day=B Preferred_Hour=1 | A1 A2 A3 B1 B2 | A1 A2 A3 B3 B2
      ActivityPreferredStartingTimes | Activity_Id=3 Number_of_Preferred_Starting_Times=1 Preferred_Starting_Time(Preferred_Starting_Day=A,Preferred_Starting_Hour=3) | A1 A2 A3 B1 B2 | A1 A2 A4 B1 B2
      ActivityPreferredTimeSlots | Activity_Id=3 Number_of_Preferred_Time_Slots=2 Preferred_Time_Slot(Preferred_Day=A,Preferred_Hour=3) Preferred_Time_Slot(Preferred_Day=A,Preferred_Hour=4) | A1 A2 A3 B1 B2 | A1 A2 A4 B1 B2
      ActivitiesPreferredStartingTimes | Teacher_Name= Students_Name=Y Subject_Name=Art Activity_Tag_Name= Number_of_Preferred_Starting_Times=1 Preferred_Starting_Time(Preferred_Starting_Day=B,Preferred_Starting_Hour=1) | A1 A2 A3 B1 B2 | A1 A2 A3 B2 B1
      SubactivitiesPreferredTimeSlots | Component_Number=2 Teacher_Name=T Students_Name= Subject_Name= Activity_Tag_Name= Number_of_Preferred_Time_Slots=1 Preferred_Time_Slot(Preferred_Day=A,Preferred_Hour=2) | A1 A2 A3 B1 B2 | A2 A1 A3 B1 B2
      MinDaysBetweenActivities | Consecutive_If_Same_Day=false Number_of_Activities=3 Activity_Id=1 Activity_Id=2 Activity_Id=6 MinDays=2 | A1 C2 A3 B1 B2 | A1 B3 A3 B1 B2
      MaxDaysBetweenActivities | Number_of_Activities=2 Activity_Id=1 Activity_Id=2 MaxDays=1 | A1 B3 A3 B1 B2 | A1 C2 A3 B1 B2
      MinGapsBetweenActivities | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 MinGaps=2 | B1 B2 A1 C1 A5 | B1 B2 A1 C1 A4
      ActivitiesSameStartingTime | Number_of_Activities=2 Activity_Id=3 Activity_Id=4 | A1 A2 A3 A3 B2 | A1 A2 A3 A4 B2
      ActivitiesSameStartingDay | Number_of_Activities=2 Activity_Id=3 Activity_Id=4 | A1 A2 A3 A5 B2 | A1 A2 A3 B3 B2
      ActivitiesSameStartingHour | Number_of_Activities=2 Activity_Id=3 Activity_Id=4 | A1 A2 A3 B3 B2 | A1 A2 A3 A5 B2
      ActivitiesNotOverlapping | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 | A1 A2 A3 B1 A5 | A1 A2 A3 B1 A4
      TwoActivitiesConsecutive | First_Activity_Id=3 Second_Activity_Id=5 | A1 A2 A3 B1 A5 | A1 A2 A3 B1 A2
      TwoActivitiesGrouped | First_Activity_Id=3 Second_Activity_Id=5 | A1 A2 A3 B1 A2 | A1 A2 A3 B1 A1
      ThreeActivitiesGrouped | First_Activity_Id=3 Second_Activity_Id=5 Third_Activity_Id=1 | A1 B3 A3 B1 A2 | A1 B3 A3 B1 A5
      TwoActivitiesOrdered | First_Activity_Id=3 Second_Activity_Id=5 | A1 A2 A3 B1 A5 | A1 A2 A3 B1 A4
      TwoActivitiesOrderedIfSameDay | First_Activity_Id=5 Second_Activity_Id=3 | A1 A2 A3 B1 B2 | A1 A2 A3 B1 A5
      TwoSetsOfActivitiesOrdered | First_Activities_Ids_Set(Number_of_Activities=2,Activity_Id=1,Activity_Id=2) Second_Activities_Ids_Set(Number_of_Activities=1,Activity_Id=5) | A1 A2 A3 B1 A3 | A1 A2 A3 B1 A2
      ActivityEndsStudentsDay | Activity_Id=4 | A1 A2 A4 A3 A5 | A1 A3 A4 A2 A5
      ActivityEndsTeachersDay | Activity_Id=4 | A1 A3 A4 A2 A1 | A1 A2 A4 A3 A5
      ActivityBeginsStudentsDay | Activity_Id=4 | A3 A4 A1 A2 A1 | A1 A2 A4 A3 A5
      ActivitiesBeginTeachersDay | Teacher_Name=U Students_Name= Subject_Name= Activity_Tag_Name=y | A1 A2 A4 A3 A5 | A3 A4 A1 A2 A1
      ActivitiesEndStudentsDay | Teacher_Name= Students_Name= Subject_Name= Activity_Tag_Name=y | A1 A2 A4 A3 A5 | A1 A5 A2 B1 A5
      ActivityTagsNotOverlapping | Number_of_Activity_Tags=2 Activity_Tag=x Activity_Tag=y | A1 A2 A3 A3 A1 | A1 A2 A3 A1 A3
      ActivitiesOccupyMaxTimeSlotsFromSelection | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 Number_of_Selected_Time_Slots=2 Selected_Time_Slot(Selected_Day=A,Selected_Hour=4) Selected_Time_Slot(Selected_Day=A,Selected_Hour=5) Max_Number_of_Occupied_Time_Slots=1 | A1 A2 A3 B1 A4 | A1 A2 A3 B1 A5
      ActivitiesOccupyMinTimeSlotsFromSelection | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 Number_of_Selected_Time_Slots=2 Selected_Time_Slot(Selected_Day=A,Selected_Hour=4) Selected_Time_Slot(Selected_Day=A,Selected_Hour=5) Min_Number_of_Occupied_Time_Slots=2 | A1 A2 A3 B1 A5 | A1 A2 A3 B1 A4
      ActivitiesMaxSimultaneousInSelectedTimeSlots | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 Number_of_Selected_Time_Slots=1 Selected_Time_Slot(Selected_Day=A,Selected_Hour=4) Max_Number_of_Simultaneous_Activities=1 | A1 A2 A3 B1 A3 | A1 A2 A3 B1 A4
      ActivitiesMinSimultaneousInSelectedTimeSlots | Number_of_Activities=2 Activity_Id=3 Activity_Id=5 Number_of_Selected_Time_Slots=1 Selected_Time_Slot(Selected_Day=A,Selected_Hour=4) Min_Number_of_Simultaneous_Activities=2 Allow_Empty_Slots=true | A1 A2 B3 B1 A3 | A1 A2 A3 B1 A3
      TeacherMaxDaysPerWeek | Teacher_Name=T Max_Days_Per_Week=1 | A1 A2 A3 B1 C2 | A1 A2 B3 B1 C2
      TeachersMinDaysPerWeek | Minimum_Days_Per_Week=2 | A1 A2 B3 B1 C2 | A1 A2 B3 B1 B2
      StudentsSetMaxDaysPerWeek | Students=Y Max_Days_Per_Week=1 | A1 A2 A3 A3 C2 | A1 A2 A3 B1 C2
      TeachersMaxGapsPerWeek | Max_Gaps=1 | A1 A3 B1 C1 C3 | A1 A4 B1 C1 C3
      TeacherMaxGapsPerDay | Teacher_Name=T Max_Gaps=1 | A1 A3 B1 C1 C5 | A1 A4 B1 C1 C3
      StudentsMaxGapsPerWeek | Max_Gaps=0 | A1 A2 A3 A3 C5 | A1 A2 A3 A4 C5
      StudentsSetMaxGapsPerDay | Max_Gaps=1 Students=G2 | A1 A2 A4 A4 C5 | A1 A2 A3 A5 C5
      StudentsEarlyMaxBeginningsAtSecondHour | Max_Beginnings_At_Second_Hour=1 | A2 A3 B1 B1 C2 | A2 A3 B2 B1 C2
      StudentsSetEarlyMaxBeginningsAtSecondHour | Max_Beginnings_At_Second_Hour=2 Students=Z | A1 A2 B3 B1 C2 | A1 A2 B1 B1 C3
      TeachersMaxHoursDaily | Maximum_Hours_Daily=3 | A1 B2 A3 B1 C2 | A1 A2 A3 B1 C2
      StudentsSetMaxHoursDaily | Maximum_Hours_Daily=2 Students=G2 | A1 A2 A3 B1 C2 | A1 A2 B3 A3 C2
      TeacherMinHoursDaily | Teacher_Name=T Minimum_Hours_Daily=2 Allow_Empty_Days=true | A1 A2 B3 B1 C2 | A1 B2 B3 B1 C2
      StudentsSetMinHoursDaily | Minimum_Hours_Daily=1 Students=G1 Allow_Empty_Days=false | A1 B2 C3 B1 C2 | A1 B2 B3 B1 C2
      TeachersMaxHoursContinuously | Maximum_Hours_Continuously=2 | A1 A2 A4 B1 C2 | A1 A5 A2 B1 C2
      TeachersMaxSpanPerDay | Max_Span=2 Allow_One_Day_Exception_of_Plus_One=true | A1 A3 B1 C1 C2 | A1 A4 B1 C1 C2
      StudentsMaxSpanPerDay | Max_Span=3 | A1 A3 B1 C1 C2 | A1 A4 B1 C1 C2
      TeacherMinRestingHours | Teacher_Name=U Minimum_Resting_Hours=2 Circular=true | B1 B2 B3 C5 A3 | B1 B2 B3 C5 A2
      StudentsMinRestingHours | Minimum_Resting_Hours=2 Circular=false | A1 C5 B1 B1 A2 | A1 B5 C2 A2 A2
      TeacherIntervalMaxDaysPerWeek | Teacher_Name=T Interval_Start_Hour=4 Interval_End_Hour= Max_Days_Per_Week=1 | A4 A5 B2 C1 C2 | A4 A5 B3 C1 C2
      StudentsIntervalMaxDaysPerWeek | Interval_Start_Hour=1 Interval_End_Hour=3 Max_Days_Per_Week=1 | A1 B3 C3 A2 C2 | A1 B2 C3 A2 C2
      TeacherActivityTagMaxHoursDaily | Teacher_Name=T Activity_Tag_Name=x Maximum_Hours_Daily=1 | A1 B2 A3 B1 C2 | A1 A2 B3 B1 C2
      StudentsActivityTagMaxHoursContinuously | Activity_Tag=x Maximum_Hours_Continuously=1 | A1 A4 A2 B1 C2 | A1 A2 B3 B1 C2
      TeacherActivityTagMinHoursDaily | Teacher_Name=T Activity_Tag_Name=x Minimum_Hours_Daily=2 Allow_Empty_Days=true | A1 A5 B3 B1 C2 | A1 B2 A3 B1 C2
      TeachersMinGapsBetweenActivityTag | Activity_Tag=x MinGaps=2 | A1 A4 A2 B1 C2 | A1 A3 A4 B1 C2
      StudentsMinGapsBetweenOrderedPairOfActivityTags | First_Activity_Tag=y Second_Activity_Tag=x MinGaps=1 | A1 A5 A2 B1 C2 | A1 A4 A2 B1 C2
      ActivityPreferredRoom | Activity_Id=4 Room=Q | A1 A2 A3 B1Q B2 | A1 A2 A3 B1R B2
      SubjectPreferredRooms | Subject=Maths Number_of_Preferred_Rooms=2 Preferred_Room=R Preferred_Room=Q | A1R A2R A3Q B1 B2 | A1R A2Q A3R B1 B2
      SubjectPreferredRoom | Subject=Maths Room=V | A1VRQ A2VSP A3VPR B1 B2 | A1VRQ A2R A3VPR B1 B2
      ActivityTagPreferredRoom | Activity_Tag=y Room=V | A1 A2 A3VRQ A3VSP B2 | A1 A2 A3VRQ A3VSQ B2
      SubjectActivityTagPreferredRoom | Subject=Art Activity_Tag=y Room=S | A1 A2 A3 B1S B2 | A1 A2 A3 B1R B2
      RoomNotAvailableTimes | Room=R Number_of_Not_Available_Times=1 Not_Available_Time(Day=A,Hour=4) | A1R A2R A3S B1 B2 | A1 A2 A3R B1 B2
      TeacherRoomNotAvailableTimes | Teacher=T Room=R Number_of_Not_Available_Times=1 Not_Available_Time(Day=A,Hour=4) | A1R A2R A3S A4R B2 | A1 A2 A3R B1 B2
      TeachersMaxBuildingChangesPerDay | Max_Building_Changes_Per_Day=1 | A1R A2S A3Q B1 B2 | A1S A2R A3Q B1 B2
      StudentsMaxBuildingChangesPerWeek | Max_Building_Changes_Per_Week=0 | A1R A2P B3S B1S B2 | A1R A5S A2P B1 B2
      TeacherMinGapsBetweenBuildingChanges | Teacher=T Min_Gaps_Between_Building_Changes=1 | A1R A2P A3S B1 B2 | A1R A2R A3S B1 B2
      TeachersMaxRoomChangesPerDay | Max_Room_Changes_Per_Day=1 | A1R A2R A3Q B1 B2 | A1R A2S A3Q B1 B2
      StudentsSetMinGapsBetweenRoomChanges | Students=G1 Min_Gaps_Between_Room_Changes=1 | A1S A2S A4Q B1 B2 | A1S A2S A3Q B1 B2
      ActivitiesSameRoomIfConsecutive | Number_of_Activities=2 Activity_Id=1 Activity_Id=2 | A1R A3S B3 B1 B2 | A1R A2S B3 B1 B2
      ActivitiesOccupyMaxDifferentRooms | Number_of_Activities=3 Activity_Id=1 Activity_Id=2 Activity_Id=3 Max_Number_of_Different_Rooms=2 | A1R A2S B3R B1 B2 | A1R A2S B3Q B1 B2
      """;

  // FET 6.8.5 cannot judge these: it lacks the first two, and lets a pinned room beat a home room.
  private static final String UNJUDGED =
      """
      TeacherMaxHoursDailyInInterval | Teacher=T Interval_Start_Hour=3 Interval_End_Hour=5 Maximum_Hours_Daily=1 | A1 A2 A4 B1 B2 | A1 A2 A3 B1 B2
      StudentsSetMaxHoursDailyInInterval | Students=G2 Interval_Start_Hour=4 Interval_End_Hour= Maximum_Hours_Daily=1 | A1 A2 A4 A5 B2 | A1 A4 B3 A5 B2
      TeacherHomeRoom | Teacher=U Room=Q | A1 A2 A3 B1Q B2Q | A1 A2 A3 B1Q B2
      StudentsSetHomeRooms | Students=G1 Number_of_Preferred_Rooms=2 Preferred_Room=R Preferred_Room=S | A1 A2 A3S B1 B2 | A1R A2R A3Q B1 B2
      """;

  private static Stream<Case> parse(String table) {
    return table
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .map(cells -> new Case(cells[0], cells[1], cells[2], cells[3]));
  }

  static Stream<Case> judged() {
    return parse(CASES);
  }

  static Stream<Case> all() {
    return parse(CASES + UNJUDGED);
  }

  private static Verdict check(FetFile file, String timetable) {
    return Checker.check(file.school(), FetText.timetable(timetable));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theCheckerTellsKeptFromBroken(Case rule) {
    assertThat(check(rule.file("100"), rule.keeps).violations()).isEmpty();
    assertThat(check(rule.file("100"), rule.breaks).isValid()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("judged")
  void anExportSaysTheSame(Case rule) throws IOException {
    FetFile exported = FetText.exported(rule.file("100").school());
    assertThat(check(exported, rule.keeps).isValid()).isTrue();
    assertThat(check(exported, rule.breaks).isValid()).isFalse();
  }

  @Tag("outside")
  @ParameterizedTest
  @MethodSource("judged")
  void fetAgrees(Case rule, @TempDir Path folder) throws Exception {
    Fet.assertTellsApart(
        rule.file("100"), FetText.timetable(rule.keeps), FetText.timetable(rule.breaks), folder);
  }

  @Test
  void aSoftMinDaysRuleCostsEachMissingDayAndHasHardParts() {
    String ids = " Activity_Id=1 Activity_Id=2 Activity_Id=3 MinDays=2";
    FetFile file =
        FetText.read(
            FetText.school(
                FetText.constraint(
                    "MinDaysBetweenActivities", "95", "Consecutive_If_Same_Day=true" + ids)));
    Verdict adjacent = check(file, "A1 A2 B1 C1 C2");
    assertThat(adjacent.isValid()).isTrue();
    assertThat(adjacent.soft()).isEqualTo(3.8);
    assertThat(check(file, "A1 A3 C1 B1 B2").isValid()).isFalse();

    FetFile loose =
        FetText.read(
            FetText.school(
                FetText.constraint(
                    "MinDaysBetweenActivities", "0", "Consecutive_If_Same_Day=false" + ids)));
    assertThat(check(loose, "A1 A3 C1 B1 B2").isValid()).isTrue();
    assertThat(check(loose, "A1 A2 A3 B1 B2").isValid()).isFalse();
  }

  @Test
  void breaksAndAbsencesAreNoGapsAndDoNotPartConsecutiveActivities() {
    FetFile file =
        FetText.read(
            FetText.school(
                FetText.constraint("BreakTimes", "100", "Break_Time(Day=A,Hour=2)"),
                FetText.constraint(
                    "TeacherNotAvailableTimes",
                    "100",
                    "Teacher=U Not_Available_Time(Day=C,Hour=2)"),
                FetText.constraint("TeachersMaxGapsPerWeek", "100", "Max_Gaps=0"),
                FetText.constraint(
                    "TwoActivitiesConsecutive",
                    "100",
                    "First_Activity_Id=1 Second_Activity_Id=2")));
    assertThat(check(file, "A1 A3 B1 C1 C3").violations()).isEmpty();
    assertThat(check(file, "A1 A3 B1 C1 C4").hard()).isEqualTo(1);
  }

  @Test
  void aHardPreferenceReplacesTheHomeRoomAndASoftOneFallsBackOnIt() {
    String home = FetText.constraint("TeacherHomeRoom", "100", "Teacher=U Room=Q");
    FetFile hard =
        FetText.read(
            FetText.school(
                home, FetText.constraint("ActivityPreferredRoom", "100", "Activity_Id=4 Room=R")));
    assertThat(check(hard, "A1 A2 A3 B1R B2Q").isValid()).isTrue();
    FetFile soft =
        FetText.read(
            FetText.school(
                home, FetText.constraint("ActivityPreferredRoom", "50", "Activity_Id=4 Room=R")));
    assertThat(check(soft, "A1 A2 A3 B1R B2Q").violations()).isEmpty();
    assertThat(check(soft, "A1 A2 A3 B1Q B2Q").soft()).isEqualTo(0.5);
    assertThat(check(soft, "A1 A2 A3 B1 B2Q").isValid()).isFalse();
  }
}
