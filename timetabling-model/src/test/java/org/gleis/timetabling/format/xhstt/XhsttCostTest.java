package org.gleis.timetabling.format.xhstt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.timetabling.testing.XhsttText.bounds;
import static org.gleis.timetabling.testing.XhsttText.event;
import static org.gleis.timetabling.testing.XhsttText.quota;
import static org.gleis.timetabling.testing.XhsttText.refs;
import static org.gleis.timetabling.testing.XhsttText.split;
import static org.gleis.timetabling.testing.XhsttText.tag;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.testing.XhsttText;
import org.gleis.timetabling.timetable.Checker;
import org.gleis.timetabling.timetable.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each constraint type, on solutions whose deviations follow from the specification. */
class XhsttCostTest {
  private static final String EVENTS =
      event("e", 3, "TCr", "all g", "")
          + event("f", 2, "t", "all g h", tag("Workload", 3))
          + event("p", 1, "Tt", "all", "<Time Reference='B3'/>");

  private static final String E = refs("Event", "e");
  private static final String G = refs("EventGroup", "g");
  private static final String ALL = refs("EventGroup", "all");
  private static final String T = refs("Resource", "T");
  private static final String DAYS = refs("TimeGroup", "A B");

  private static Verdict judge(
      String type, int weight, String function, String appliesTo, String body, String parts) {
    XmlFile xml =
        XhsttText.xml(
            XhsttText.archive(
                4,
                5,
                EVENTS,
                XhsttText.constraint(type, weight, function, appliesTo, body),
                XhsttText.solution(parts)));
    XhsttFile file = new XhsttFile(xml, null);
    return Checker.check(file.school(), file.readSolution(xml, 0, false));
  }

  private static String pair(String limits) {
    return tag(
        "EventPairs",
        tag("EventPair", "<FirstEvent Reference='e'/><SecondEvent Reference='f'/>" + limits));
  }

  static Stream<Arguments> deviations() {
    String quotas = tag("TimeGroups", quota("A", 0, 1) + quota("B", 2, 2));
    String early = refs("TimeGroup", "Early");
    return Stream.of(
        arguments("AssignTime", ALL, "", "e:2 e:1@A1", 4),
        arguments("AssignTime", ALL, "", "e:@A1 f:@A1", 0),
        arguments("AssignTime", G + E, "", "f:@A1", 6),
        arguments("SplitEvents", E, split(2, 3, 1, 1), "e:1@A1 e:1@A2 e:1", 5),
        arguments("SplitEvents", E, split(1, 2, 2, 3), "", 2),
        arguments(
            "DistributeSplitEvents",
            E,
            tag("Duration", 2) + bounds(1, 1),
            "e:1@A1 e:1@A2 e:1@B1",
            1),
        arguments("DistributeSplitEvents", E, tag("Duration", 1) + bounds(0, 1), "e:1 e:1 e:1", 2),
        arguments("PreferTimes", ALL, early, "e:2@A2 e:1 f:2@B1", 2),
        arguments("PreferTimes", ALL, early + tag("Duration", 1), "e:2@A2 e:1@B2", 1),
        arguments("PreferTimes", ALL, early + refs("Time", "A2 A1"), "e:2@A2 e:1@A1", 0),
        arguments("SpreadEvents", G, quotas, "e:2@A4 e:1@A1 f:@A1", 4),
        arguments("SpreadEvents", ALL, quotas, "e:@A1 f:@B1", 0),
        arguments("LinkEvents", G, "", "e:2@A4 e:1@A1 f:1@B1 f:1@A4", 1),
        arguments("LinkEvents", G, "", "e:@A1", 3),
        arguments("OrderEvents", pair(""), "", "e:@A1 f:@A4", 0),
        arguments("OrderEvents", pair(""), "", "e:@B1 f:@A4", 4),
        arguments("OrderEvents", pair(""), "", "e:@B1 f:1@A1 f:1", 0),
        arguments("OrderEvents", pair(tag("MinSeparation", 3)), "", "e:@A1 f:@B1", 2),
        arguments("OrderEvents", pair(tag("MaxSeparation", 1)), "", "e:@A1 f:1@B5 f:1@B3", 2),
        arguments("AssignResource", ALL, tag("Role", "t"), "f:1:tU f:1@A1", 2),
        arguments("AssignResource", ALL, tag("Role", "T"), "", 0),
        arguments(
            "PreferResources", ALL, refs("Resource", "R") + tag("Role", "r"), "e:2:rS e:1@A1", 2),
        arguments(
            "PreferResources",
            ALL,
            refs("ResourceGroup", "Everyone") + tag("Role", "r"),
            "e::rS",
            0),
        arguments("AvoidSplitAssignments", ALL, tag("Role", "t"), "f:1:tU f:1:tV p::tT", 2),
        arguments("AvoidSplitAssignments", ALL, tag("Role", "t"), "f:1:tU f:1", 0),
        arguments("AvoidClashes", T, "", "e:@B2 f:@B3:tT p::tT", 4),
        arguments("AvoidUnavailableTimes", T, refs("TimeGroup", "B"), "e:@A4 f:@B2:tT", 3),
        arguments("LimitIdleTimes", T, DAYS + bounds(0, 1), "e:1@A1 e:1@A4 e:1@B1", 2),
        arguments("LimitIdleTimes", T, DAYS + bounds(2, 9), "", 2),
        arguments("ClusterBusyTimes", T, DAYS + bounds(0, 1), "e:@A1", 1),
        arguments("ClusterBusyTimes", refs("Resource", "V"), DAYS + bounds(2, 2), "", 2),
        arguments("LimitBusyTimes", T, DAYS + bounds(2, 2), "e:@A1", 2),
        arguments("LimitBusyTimes", refs("Resource", "V"), DAYS + bounds(2, 2), "", 0),
        arguments("LimitWorkload", T, bounds(0, 4), "f:1@A1:tT f:1", 2),
        arguments("LimitWorkload", T, bounds(7, 9), "f:1:tT f:1", 2),
        arguments("LimitWorkload", T, bounds(7, 7), "f:1:tT f:1:tT", 0));
  }

  @ParameterizedTest
  @MethodSource("deviations")
  void costsTheDeviationTimesTheWeight(
      String type, String appliesTo, String body, String parts, int deviation) {
    Verdict soft = judge(type, 7, "Linear", appliesTo, body, parts);
    assertThat(soft.soft()).isEqualTo(7.0 * deviation);
    assertThat(soft.hard()).isZero();
    Verdict hard = judge(type, -1000, "Linear", appliesTo, body, parts);
    assertThat(hard.hard()).isEqualTo(1000L * deviation);
    assertThat(hard.soft()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Linear,5",
    "Sum,5",
    "Quadratic,25",
    "SquareSum,25",
    "Step,1",
    "StepSum,1",
    "SumSquares,13",
    "SumSteps,2"
  })
  void aCostFunctionTakesTheWholeDeviationButTwoOldOnesItsParts(String function, int cost) {
    // Two too many on day A, and three on day B.
    String parts = "e:2@A1 e:1@B1 f:1@A1:tT f:1@B2:tT";
    assertThat(judge("LimitBusyTimes", 1, function, T, DAYS + bounds(0, 0), parts).soft())
        .isEqualTo(cost);
    String quotas = tag("TimeGroups", quota("A", 0, 0) + quota("B", 0, 0));
    assertThat(judge("SpreadEvents", -1, function, ALL, quotas, parts).hard()).isEqualTo(cost);
  }

  @Test
  void oldFunctionsTakeClashesTimeByTimeAndIdleTimesAsAWhole() {
    String crowded = "e:@B2 f:@B3:tT p::tT";
    assertThat(judge("AvoidClashes", 1, "SumSquares", T, "", crowded).soft()).isEqualTo(9 + 1);
    String gappy = "e:1@A1 e:1@A4 e:1@B1";
    assertThat(judge("LimitIdleTimes", 1, "SumSquares", T, DAYS + bounds(0, 0), gappy).soft())
        .isEqualTo(9);
  }

  @Test
  void nothingCostsButWhatAConstraintSays() {
    assertThat(judge("AssignTime", 0, "Linear", ALL, "", "e:@B2 p::tT").violations()).isEmpty();
  }
}
