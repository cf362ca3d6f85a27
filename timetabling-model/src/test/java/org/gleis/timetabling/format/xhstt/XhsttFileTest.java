package org.gleis.timetabling.format.xhstt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gleis.timetabling.testing.XhsttText.event;
import static org.gleis.timetabling.testing.XhsttText.refs;
import static org.gleis.timetabling.testing.XhsttText.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XhsttFileTest {
  private static final String PARTS = "e:2@A3:rS e:1 f:@A3:tT";

  private static String archive(String parts) {
    return XhsttText.archive(
        3,
        4,
        event("e", 3, "TCr", "all g", "")
            + event("f", 1, "t", "all g", "")
            + event("p", 1, "U", "all", "<Time Reference='B3'/>"),
        XhsttText.constraint("AssignTime", -5, "Linear", refs("EventGroup", "all"), "")
            + XhsttText.constraint("AvoidClashes", -1, "Linear", refs("Resource", "T"), "")
            + XhsttText.constraint("LinkEvents", 3, "Quadratic", refs("EventGroup", "g"), ""),
        XhsttText.solution(parts));
  }

  private static Timetable read(String text) {
    return new XhsttFile(xml(text), null).readSolution(xml(text), 0, false);
  }

  @Test
  void writesAnArchiveThatReadsBackAndReportsEachCostWhereItArises() throws IOException {
    Timetable timetable = read(archive(PARTS));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new XhsttFile(xml(archive(PARTS)), null).write(timetable, out);
    String written = out.toString(UTF_8);
    assertThat(read(written)).isEqualTo(timetable);
    assertThat(written.replaceAll(">\\s+<", "><").replace('"', '\''))
        .doesNotContain("'stored'")
        .contains("NOT VALID")
        .contains(
            "<Event Reference='e'><Duration>2</Duration><Time Reference='A3'/><Resources>"
                + "<Resource Reference='S'><Role>r</Role></Resource></Resources></Event>"
                + "<Event Reference='e'><Duration>1</Duration></Event>")
        .contains(
            "</Events><Report><InfeasibilityValue>6</InfeasibilityValue><ObjectiveValue>3</ObjectiveValue>"
                + "<Resources><Resource Reference='T'><Constraint Reference='AvoidClashes'><Cost>1</Cost></Constraint></Resource></Resources>"
                + "<Events><Event Reference='e'><Constraint Reference='AssignTime'><Cost>5</Cost></Constraint></Event></Events>"
                + "<EventGroups><EventGroup Reference='g'><Constraint Reference='LinkEvents'><Cost>3</Cost></Constraint></EventGroup></EventGroups>"
                + "</Report>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "e:2@A1|last 2 periods in all, not 3",
        "e:3 e:0|at least 1",
        "e:@B3|runs past the last time",
        "p:@A1|preassigned to the time 'B3'",
        "p::UT|preassigned to 'U'",
        "f::tR|another type than 'R'",
        "f::tT:tU|assigned twice",
        "f::rR|the role 'r' of event 'f' does not exist",
        "f:@C1|no Time has the id 'C1'",
        "x:1|no Event has the id 'x'"
      })
  void rejectsAnInvalidSolutionButTakesWhatFitsFromAnEarlierOne(String parts, String cause) {
    String text = archive(parts + (parts.startsWith("f") ? " e:@A1" : " f:@A1"));
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("test.xml:\\d+: .*")
        .hasMessageContaining(cause);
    Timetable earlier = new XhsttFile(xml(text), null).readSolution(xml(text), 0, true);
    assertThat(earlier.unplaced()).isEqualTo(parts.startsWith("f") ? List.of(3) : List.of(0, 1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "HighSchoolTimetableArchive|fet|has to end in .fet",
        "LinkEventsConstraint|LimitResourcesConstraint|none of XHSTT's 16",
        "Quadratic|Cubic|Linear, Quadratic or Step",
        "<Required>false|<Required>|true or false",
        "<Weight>3|<AllowZero>true</AllowZero><Weight>3|not part of",
        "<Weight>3|<Weight>-3|not negative",
        "Id='f'|Id='e'|a second Event has the id 'e'",
        "<Event Id='f'|<Event|lacks the attribute Id",
        "<Duration>3|<Duration>0|at least 1",
        "<Duration>3|<Duration>2000000000|more than 200000 periods",
        "<Role>C|<Role>T|the role 'T' twice",
        "<Role>t</Role>|<Role/>|needs a <Role>",
        "<EventGroup Id='g'/>|<EventGroup Id='gg'/>|no EventGroup has the id 'g'",
        "<Solution Reference='I'|<Solution Reference='J'|no solution of the instance 'I'"
      })
  void namesTheLineAndTheCauseOfAFault(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(archive("").replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("test.xml:\\d+: .*")
        .hasMessageContaining(cause);
  }

  @Test
  void oneOfSeveralInstancesHasToBeChosen() {
    String one = archive("");
    String instance = one.substring(one.indexOf("<Instance "), one.indexOf("</Instances>"));
    XmlFile two =
        xml(
            one.replace(
                "</Instances>",
                instance.replace("Id='I'", "Id='J'").replace("<Duration>3", "<Duration>2")
                    + "</Instances>"));
    assertThatThrownBy(() -> new XhsttFile(two, null)).hasMessageContaining("--instance: I, J");
    assertThat(new XhsttFile(two, "I").school().lessons()).hasSize(5);
    assertThat(new XhsttFile(two, "J").school().lessons()).hasSize(4);
  }

  @Test
  void aResourceGroupInAnEventPreassignsItsMembers() {
    School school =
        XhsttText.school(
            XhsttText.archive(
                1,
                1,
                event("e", 2, "", "all", refs("ResourceGroup", "Everyone Everyone")),
                "",
                ""));
    assertThat(school.courses().get(0).slots())
        .hasSize(12)
        .allMatch(slot -> !slot.isOpen() && slot.workload() == 2);
  }
}
