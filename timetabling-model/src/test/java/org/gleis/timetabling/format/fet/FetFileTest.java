package org.gleis.timetabling.format.fet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.timetabling.format.fet.FetText.constraint;
import static org.gleis.timetabling.format.fet.FetText.read;
import static org.gleis.timetabling.format.fet.FetText.school;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.timetable.Placement;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FetFileTest {
  private static final Timetable TIMETABLE = FetText.timetable("A1R A2 B3VSP C1Q C2");

  private static void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static List<Condition> conditions(String... constraints) {
    return read(school(constraints)).school().rules().stream().map(Rule::condition).toList();
  }

  private static String result(FetFile file, Timetable timetable) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.writeResult(timetable, out);
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <Duration>2<      | <Duration>two<    | 12 | "two", but a whole number
          <Duration>2<      | <Duration>6<      | 12 | 1 to 5 hours
          <Duration>2<      | <Duration>0<      | 12 | 1 to 5 hours
          <Id>3<            | <Id>2<            | 12 | two activities with the id 2
          <Id>3</Id>        | ''                | 12 | <Activity> lacks <Id>
          <Students>G1<     | <Students>G11<    | 12 | no students set named "G11"; did you mean 'G1'
          <Name>B<          | <Name>A<          | 4  | two days named "A"
          <Name>G2<         | <Name>Z<          | 8  | students sets of two levels
          <Virtual>true<    | <Virtual>maybe<   | 18 | true or false
          >100<             | >101<             | 20 | from 0 to 100
          >Official<        | >Weeks<           | 3  | mode Weeks is not supported
          </Subjects_List>  | </Subject_List>   | 6  | malformed XML
          <Real_Room>P<     | <Real_Room>V<     | 18 | holds a virtual room
          """)
  void aFaultIsReportedWithFileLineAndCause(String right, String wrong, int line, String cause) {
    assertRefused(school().replace(right, wrong), "school.fet:" + line + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "5.27.3-ma10, mornings and afternoons come in pairs",
    "5.27.3-algeria, mornings and afternoons come in pairs",
    "5.42.2-mathmake, 5 terms of 5 days are not the 3 days"
  })
  void theCustomBuildsOfFet5AreOtherModes(String version, String cause) {
    assertRefused(school().replace("<Mode>Official</Mode>", "").replace("6.8.5", version), cause);
  }

  @Test
  void everyUnknownHardRuleIsRefusedByName() {
    assertRefused(
        school(constraint("TeachersMaxNaps", "100", ""), constraint("Novel", "100", "")),
        "school.fet:21: ",
        "ConstraintTeachersMaxNaps, ConstraintNovel");
  }

  @Test
  void anUnknownSoftRuleGetsAWarningAndAnInactiveOneNothing() {
    FetFile file =
        read(school(constraint("Novel", "99.5", ""), constraint("Other", "100", "Active=false")));
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("school.fet:21", "ConstraintNovel");
  }

  @Test
  void entitiesAndExternalDtdsAreNeverResolved(@TempDir Path folder) throws IOException {
    Path named = Files.writeString(folder.resolve("named.txt"), "not a DTD");
    String entity = "<!DOCTYPE fet [<!ENTITY e SYSTEM \"" + named.toUri() + "\">]><fet ";
    assertRefused(
        school().replace("<fet ", entity).replace(">Official<", ">&e;<"), "never resolved");

    FetFile file =
        read(school().replace("<fet ", "<!DOCTYPE fet SYSTEM \"" + named.toUri() + "\"><fet "));
    assertThat(file.school().lessons()).hasSize(5);
    assertThat(result(file, TIMETABLE)).doesNotContain("DOCTYPE");
  }

  @Test
  void otherContentIsRefusedQuickly() {
    assertRefused("", "school.fet", "malformed XML");
    assertRefused("<html/>", "no FET file");
    assertRefused("<fet>" + "<a>".repeat(100_000), "Depth");
  }

  @Test
  void aMarkedEncodingIsReadAndAnUnmarkedOneIsExplained() {
    String text = school().replace("Maths", "Français");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            text.replace("UTF-8", "UTF-16").getBytes(UTF_16),
            text.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1))) {
      assertThat(new FetFile(new XmlFile("f", bytes)).school().lessons().get(0).subject())
          .isEqualTo("Français");
    }
    assertThatThrownBy(() -> new FetFile(new XmlFile("f", text.getBytes(ISO_8859_1))))
        .hasMessageContaining("save it as UTF-8");
  }

  @Test
  void oldAndNewSpellingsMeanTheSame() {
    assertThat(
            conditions(
                constraint(
                    "ActivityPreferredStartingTime", "100", "Hour=2 Day=B Activity_Id=1 Unknown=1"),
                constraint(
                    "ActivitiesPreferredTimeSlots",
                    "100",
                    "Teacher=T Activity_Tag=y Preferred_Time_Slot(Day=A,Hour=1)"),
                constraint(
                    "TeacherActivityTagMinHoursDaily",
                    "100",
                    "Teacher=T Activity_Tag=x Minimum_Hours_Daily=1 Minimum_Days_With_Tag=3"),
                constraint(
                    "TwoActivitiesOrdered", "100", "First_Activity_Id=1 Second_Activity_Id=2")))
        .hasSize(5)
        .isEqualTo(
            conditions(
                constraint(
                    "ActivityPreferredTime",
                    "100",
                    "Activity_Id=1 Preferred_Day=B Preferred_Hour=2"),
                constraint(
                    "ActivitiesPreferredTimeSlots",
                    "100",
                    "Teacher_Name=T Subject_Name= Activity_Tag_Name=y Preferred_Time_Slot(Preferred_Day=A,Preferred_Hour=1)"),
                constraint(
                    "TeacherActivityTagMinHoursDaily",
                    "100",
                    "Teacher_Name=T Activity_Tag_Name=x Minimum_Hours_Daily=1.0 Allow_Empty_Days=no"),
                constraint(
                    "2ActivitiesOrdered", "100", "First_Activity_Id=1 Second_Activity_Id=2")));
    String bareNames = school().replaceAll("</?(Day|Hour)>", "").replace("fet", "FET");
    assertThat(read(bareNames).school().week()).isEqualTo(read(school()).school().week());
  }

  @Test
  void aResultHoldsTheInputAndTheTimetable() throws IOException {
    FetFile file =
        read(school().replace("<Mode>", "<!-- a note --><Extra a=\"1\">R &amp; D</Extra><Mode>"));
    String result = result(file, TIMETABLE);
    assertThat(result)
        .contains("<!-- a note --><Extra a=\"1\">R &amp; D</Extra>", "<Preferred_Day>B<");
    assertThat(file.readTimetable(FetText.xml(result), false)).isEqualTo(TIMETABLE);
    assertThat(result(read(result), TIMETABLE)).isEqualTo(result);
  }

  @Test
  void aResultKeepsTheNewSpellingAndAddsMissingLists() throws IOException {
    String input =
        school(constraint("ActivityPreferredStartingTime", "50", "Activity_Id=1 Day=B Hour=2"))
            .replaceAll("(?s)<Space_Constraints_List>.*</Space_Constraints_List>", "");
    String result = result(read(input), TIMETABLE);
    assertThat(result).doesNotContain("Preferred_Day").contains("ConstraintBasicCompulsorySpace");
    assertThat(read(input).readTimetable(FetText.xml(result), false)).isEqualTo(TIMETABLE);
  }

  @Test
  void aPartialResultSaysSo() throws IOException {
    assertThat(result(read(school()), Timetable.empty(5))).contains("PARTIAL TIMETABLE: 5");
  }

  @Test
  void anEarlierTimetableMayNameWhatIsGone() throws IOException {
    XmlFile result = FetText.xml(result(read(school()), TIMETABLE));
    FetFile changed = read(school().replace("<Id>5<", "<Id>7<"));
    assertThatThrownBy(() -> changed.readTimetable(result, false))
        .hasMessageContaining("no activity with the id 5");
    assertThat(changed.readTimetable(result, true).placements())
        .startsWith(TIMETABLE.of(0))
        .endsWith(Placement.UNPLACED);
  }
}
