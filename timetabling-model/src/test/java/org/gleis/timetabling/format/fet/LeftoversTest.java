package org.gleis.timetabling.format.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.timetabling.format.fet.FetText.constraint;
import static org.gleis.timetabling.format.fet.FetText.fields;
import static org.gleis.timetabling.format.fet.FetText.read;
import static org.gleis.timetabling.format.fet.FetText.school;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Untidy and old files, each beside the tidy file that FET 7.12 makes of it. */
class LeftoversTest {
  record Case(String warning, String untidy, String tidy) {
    @Override
    public String toString() {
      return warning;
    }
  }

  // type, weight or -, and fields | the same when tidy, or - for no rule | a part of the warning
  private static final String RULES =
      """
      ActivityTagPreferredRoom 100 Activity_Tag=Gone Room=R | - | <Activity_Tag> "Gone" does not exist
      ActivityTagPreferredRoom 100 Activity_Tag= Room=R | - | <Activity_Tag> "" does not exist
      SubjectPreferredRooms 100 Subject=Math Number_of_Preferred_Rooms=2 Preferred_Room=R Preferred_Room=S | - | did you mean 'Maths'
      SubjectPreferredRoom 100 Room=R | - | <Subject> "" does not exist
      SubjectActivityTagPreferredRoom 100 Subject=Art Activity_Tag=z Room=R | - | <Activity_Tag> "z"
      TeacherHomeRoom 100 Teacher=W Room=R | - | <Teacher> "W"
      StudentsSetHomeRoom 100 Students=W Room=R | - | <Students> "W"
      ActivitiesNotOverlapping 100 Number_of_Activities=3 Activity_Id=3 Activity_Id=9 Activity_Id=4 | ActivitiesNotOverlapping 100 Activity_Id=3 Activity_Id=4 | no activity with the id 9
      ActivitiesOccupyMaxDifferentRooms 100 Number_of_Activities=3 Activity_Id=1 Activity_Id=2 Activity_Id=1 Max_Number_of_Different_Rooms=1 | ActivitiesOccupyMaxDifferentRooms 100 Activity_Id=1 Activity_Id=2 Max_Number_of_Different_Rooms=1 | lists the activity 1 again
      TeachersMaxHoursDaily 100 Maximum_Hours_Daily=3 Maximum_Hours_Daily=4 | TeachersMaxHoursDaily 100 Maximum_Hours_Daily=4 | <Maximum_Hours_Daily> is repeated
      TeachersMaxHoursDaily 100 Maximum_Hours_Daily=3 Active=no | TeachersMaxHoursDaily 100 Maximum_Hours_Daily=3 | only "false" switches a rule off
      TeachersMaxHoursDaily - Maximum_Hours_Daily=3 | TeachersMaxHoursDaily 0 Maximum_Hours_Daily=3 | lacks <Weight_Percentage>
      MinDaysBetweenActivities 90 Number_of_Activities=2 Activity_Id=1 Activity_Id=2 MinDays=1 | MinDaysBetweenActivities 90 Consecutive_If_Same_Day=true Activity_Id=1 Activity_Id=2 MinDays=1 | lacks <Consecutive_If_Same_Day>
      MinDaysBetweenActivities 90 Consecutive_If_Same_Day= Number_of_Activities=2 Activity_Id=1 Activity_Id=2 MinDays=1 | MinDaysBetweenActivities 90 Consecutive_If_Same_Day=false Activity_Id=1 Activity_Id=2 MinDays=1 | FET reads as false
      StudentsMaxDaysPerWeek 100 | - | lacks <Max_Days_Per_Week>
      TeachersIntervalMaxDaysPerWeek 100 Interval_Start_Hour=1 | - | binds nothing
      StudentsMinRestingHours 100 Circular=false | - | lacks <Minimum_Resting_Hours>
      TeachersMaxHoursDaily - Weight=1 Compulsory=yes Maximum_Hours_Daily=3 | TeachersMaxHoursDaily 100 Maximum_Hours_Daily=3 | is read as 100%
      MinNDaysBetweenActivities - Weight=1 Compulsory=yes Number_of_Activities=2 Activity_Id=1 Activity_Id=2 MinDays=1 | MinDaysBetweenActivities 95 Consecutive_If_Same_Day=true Activity_Id=1 Activity_Id=2 MinDays=1 | is read as 95%
      MinNDaysBetweenActivities - Weight=1 Compulsory=no Number_of_Activities=2 Activity_Id=1 Activity_Id=2 MinDays=1 | MinDaysBetweenActivities 0 Consecutive_If_Same_Day=false Activity_Id=1 Activity_Id=2 MinDays=1 | is read as 0%
      Break 100 Day=A Start_Hour=2 End_Hour=3 | BreakTimes 100 Break_Time(Day=A,Hour=2) | old type ConstraintBreak
      TeacherNotAvailable 100 Teacher_Name=T Day=B Start_Hour=1 End_Hour=3 | TeacherNotAvailableTimes 100 Teacher=T Not_Available_Time(Day=B,Hour=1) Not_Available_Time(Day=B,Hour=2) | old type ConstraintTeacherNotAvailable
      StudentsSetNotAvailable 100 Students=Y Day=C Start_Hour=5 End_Hour=end | StudentsSetNotAvailableTimes 100 Students=Y Not_Available_Time(Day=C,Hour=5) | old type ConstraintStudentsSetNotAvailable
      RoomNotAvailable 80 Room=R Day=A Start_Hour=1 End_Hour=2 | RoomNotAvailableTimes 80 Room=R Not_Available_Time(Day=A,Hour=1) | old type ConstraintRoomNotAvailable
      TeachersNoGaps 100 | TeachersMaxGapsPerWeek 100 Max_Gaps=0 | old type ConstraintTeachersNoGaps
      StudentsEarly 100 | StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=0 | old type ConstraintStudentsEarly
      StudentsSetEarly 100 Students=Z | StudentsSetEarlyMaxBeginningsAtSecondHour 100 Students=Z Max_Beginnings_At_Second_Hour=0 | old type ConstraintStudentsSetEarly
      SubjectSubjectTagPreferredRoom 100 Subject=Art Subject_Tag=y Room=S | SubjectActivityTagPreferredRoom 100 Subject=Art Activity_Tag=y Room=S | subject tags are read as activity tags
      ActivitiesPreferredTimes 100 Subject_Tag_Name=y Duration=-1 Number_of_Preferred_Times=1 Preferred_Time(Preferred_Day=A,Preferred_Hour=1) | ActivitiesPreferredStartingTimes 100 Activity_Tag=y Preferred_Starting_Time(Day=A,Hour=1) | old type ConstraintActivitiesPreferredTimes
      StudentsNHoursDaily 100 | - | ConstraintStudentsNHoursDaily is ignored
      ActivitiesSameRoom 100 | - | ConstraintActivitiesSameRoom is ignored
      """;

  // a pattern in the tidy school | what replaces it | a part of the warning
  private static final String LISTS =
      """
      </Subjects_List> | <Subject><Name>Maths</Name></Subject>$0 | subject "Maths" is listed again
      </Activity_Tags_List> | <Activity_Tag><Name>x</Name></Activity_Tag>$0 | tag "x" is listed again
      <Teacher><Name>U | <Teacher><Name>T</Name></Teacher>$0 | teacher "T" is listed again
      </Buildings_List> | <Building><Name>North</Name></Building>$0 | building "North" is listed again
      <Room><Name>S | <Room><Name>R</Name><Capacity>3</Capacity></Room>$0 | room "R" is listed again
      <Capacity>10< | <Capacity>99</Capacity>$0 | <Capacity> is repeated
      Activity_Tag | Subject_Tag | subject tags are read as activity tags
      <Active>false< | <Active>maybe< | <Active> holds "maybe"
      <Id>4< | <Biweekly></Biweekly>$0 | held every week
      <Hours_List>.*</Hours_List> | <Hours_List><Number>5</Number><Name>1</Name><Name>2</Name><Name>3</Name><Name>4</Name><Name>5</Name><Name>6</Name></Hours_List> | "6" is the end of the day
      """;

  static Stream<Case> cases() {
    return Stream.concat(
        rows(RULES).map(row -> new Case(row[2], schoolWith(row[0]), schoolWith(row[1]))),
        rows(LISTS).map(row -> new Case(row[2], school().replaceAll(row[0], row[1]), school())));
  }

  private static Stream<String[]> rows(String table) {
    return table.lines().map(line -> line.split(" \\| ", -1));
  }

  private static String schoolWith(String rule) {
    // FET insists on a limit on gaps beside a rule on beginning early.
    String beside = constraint("StudentsMaxGapsPerWeek", "100", "Max_Gaps=3");
    String[] words = (rule + "  ").split(" ", 3);
    return rule.equals("-")
        ? school(beside)
        : school(beside, constraint(words[0], words[1], words[2]))
            .replace(fields("Weight_Percentage=-"), "");
  }

  private static List<Object> meaning(String text) {
    School school = read(text).school();
    return List.of(
        school.week(),
        school.resources(),
        school.rooms(),
        school.lessons(),
        school.rules().stream().map(rule -> List.of(rule.condition(), rule.weight())).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anUntidyFileMeansWhatTheTidyOneDoesAndWarns(Case file) {
    assertThat(meaning(file.untidy)).isEqualTo(meaning(file.tidy));
    assertThat(read(file.untidy).warnings())
        .anyMatch(warning -> warning.startsWith("school.fet:") && warning.contains(file.warning));
    assertThat(read(file.tidy).warnings()).isEmpty();
  }

  // FET writes out a missing limit as a number that binds nothing, so those files differ.
  static Stream<Case> rewrittenByFet() {
    return cases()
        .filter(
            it ->
                read(it.untidy).warnings().stream()
                    .noneMatch(warning -> warning.contains("binds nothing")));
  }

  @Tag("outside")
  @ParameterizedTest
  @MethodSource("rewrittenByFet")
  void fetMakesTheSameOfIt(Case file, @TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("t.fet"), file.untidy);
    assertThat(Fet.start(folder).waitFor()).isZero();
    String withoutPins =
        Files.readString(folder.resolve("timetables/t/t_data_and_timetable.fet"))
            .replaceAll("(?s)<(ConstraintActivityPreferred(StartingTime|Room))>.*?</\\1>", "");
    assertThat(meaning(withoutPins)).isEqualTo(meaning(file.tidy));
  }

  /** FET refuses these too. To go on would drop a rule that the school relies on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TeacherMaxDaysPerWeek 100 Teacher=W Max_Days_Per_Week=1 | no teacher named "W"
          ActivitiesEndStudentsDay 100 Activity_Tag=z | no activity tag named "z"
          ActivityEndsStudentsDay 100 Activity_Id=9 | no activity with the id 9
          SubjectPreferredRoom 100 Subject=Art Room=W | no room named "W"
          TeachersMaxHoursDaily 100 | lacks <Maximum_Hours_Daily>
          Break 100 Day=A Start_Hour=2 | lacks <End_Hour>
          """)
  void whatFetCannotUseIsRefused(String rule, String cause) {
    assertThatThrownBy(() -> read(schoolWith(rule)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aRuleOnAnInactiveActivityMayNameARoomThatIsGone() {
    assertThat(meaning(schoolWith("ActivityPreferredRoom 100 Activity_Id=6 Room=W")))
        .isEqualTo(meaning(schoolWith("-")));
  }

  @Test
  void aMinimumOfTaggedHoursAsksForNoDaysUnlessItSaysSo() {
    String rule =
        "TeacherActivityTagMinHoursDaily 100 Teacher=T Activity_Tag=x Minimum_Hours_Daily=2";
    assertThat(meaning(schoolWith(rule)))
        .isEqualTo(meaning(schoolWith(rule + " Allow_Empty_Days=true")));
  }

  @Test
  void aMissingWeekIsFetsOwn() {
    FetFile file = read(school().replaceAll("<(Days|Hours)_List>.*", ""));
    assertThat(file.school().week().days()).containsExactly("D1", "D2", "D3", "D4", "D5");
    assertThat(file.school().week().hours()).hasSize(12).endsWith("H12");
    assertThat(file.warnings()).hasSize(2);
  }

  @Test
  void aWarningForManyPlacesIsGivenOnce() {
    String old = constraint("TeachersNoGaps", "100", "");
    assertThat(read(school(old, old, old)).warnings())
        .singleElement()
        .asString()
        .startsWith("school.fet:21: ")
        .endsWith("(3 times)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.38.2-snapshot-3-may-2019", "5.1.0-mar-2019", "5.1.0-x-bp", "6.1.0-ma"})
  void aVersionThatOnlyResemblesAMarkIsOfficial(String version) {
    String text = school().replace("<Mode>Official</Mode>", "").replace("6.8.5", version);
    assertThat(meaning(text)).isEqualTo(meaning(school()));
  }

  @Test
  void whatIsNoPartOfTheSchoolIsNamedOnceForEachKind() {
    String text =
        school(
                constraint(
                    "ActivityPreferredStartingTime",
                    "100",
                    "Activity_Id=1 Day=A Hour=1 Permanently_Locked=true Comments="),
                constraint("Novel", "100", "Active=false"))
            .replace("<Name>T</Name>", fields("Name=T Long_Name=Tern Code= Printable=true"))
            .replace("</Subjects_List>", fields("Subject(Name=Latin)") + "</Subjects_List>")
            .replace("</fet>", fields("Timetable_Generation_Options_List(Option=1)") + "</fet>");
    assertThat(read(text).extras())
        .map(line -> line.replace("school.fet:", ""))
        .containsExactly(
            "7: <Long_Name> is lost",
            "27: <Timetable_Generation_Options_List> is lost",
            "15: an inactive activity is lost",
            "10: the grouping of split activities is lost; their rules are kept (2 times)",
            "6: an unused <Subject> is lost",
            "21: <Permanently_Locked> is lost",
            "22: an inactive constraint is lost");
  }
}
