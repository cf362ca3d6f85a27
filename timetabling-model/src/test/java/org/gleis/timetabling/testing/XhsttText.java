package org.gleis.timetabling.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.format.xhstt.XhsttFile;
import org.gleis.timetabling.format.xml.XmlFile;
import org.gleis.timetabling.school.School;

/**
 * Small XHSTT archives. The days are A and B, with the times A1, A2 and so on, and the time groups
 * A, B and Early. The resources are the teachers T, U and V, the class C and the rooms R and S.
 */
public final class XhsttText {
  private XhsttText() {}

  /** References such as {@code refs("Event", "e f")}, in their list. */
  public static String refs(String kind, String ids) {
    return tag(
        kind + "s",
        Stream.of(ids.split(" ", -1))
            .map(id -> "<%s Reference='%s'/>".formatted(kind, id))
            .collect(Collectors.joining()));
  }

  public static String tag(String name, Object content) {
    return "<%s>%s</%s>".formatted(name, content, name);
  }

  public static String bounds(int min, int max) {
    return tag("Minimum", min) + tag("Maximum", max);
  }

  public static String split(int shortest, int longest, int min, int max) {
    return tag("MinimumDuration", shortest)
        + tag("MaximumDuration", longest)
        + tag("MinimumAmount", min)
        + tag("MaximumAmount", max);
  }

  public static String quota(String group, int min, int max) {
    return "<TimeGroup Reference='%s'>%s</TimeGroup>".formatted(group, bounds(min, max));
  }

  /**
   * An event. Its slots are resources, or {@code t} and {@code r} for an open teacher and room;
   * each one's letter is its role too.
   */
  public static String event(String id, int duration, String slots, String groups, String more) {
    StringBuilder resources = new StringBuilder();
    for (int i = 0; i < slots.length(); i++) {
      char slot = slots.charAt(i);
      resources.append(
          Character.isUpperCase(slot)
              ? "<Resource Reference='%s'><Role>%s</Role></Resource>".formatted(slot, slot)
              : "<Resource><Role>%s</Role><ResourceType Reference='%s'/></Resource>"
                  .formatted(slot, slot == 't' ? "Teacher" : "Room"));
    }
    return "<Event Id='%s'><Name>%s</Name>%s%s%s%s</Event>\n"
        .formatted(
            id,
            id,
            tag("Duration", duration),
            more,
            tag("Resources", resources),
            refs("EventGroup", groups));
  }

  /** A constraint; a negative weight makes it required. */
  public static String constraint(
      String type, int weight, String function, String appliesTo, String body) {
    return "<%sConstraint Id='%s'><Name/>%s%s%s%s%s</%sConstraint>\n"
        .formatted(
            type,
            type,
            tag("Required", weight < 0),
            tag("Weight", Math.abs(weight)),
            tag("CostFunction", function),
            tag("AppliesTo", appliesTo),
            body,
            type);
  }

  /** Parts such as {@code "e:2@A1:tU:rR f:1"}: event, duration, time, and roles with holders. */
  public static String solution(String parts) {
    StringBuilder events = new StringBuilder();
    for (String part : Splitter.on(' ').omitEmptyStrings().split(parts)) {
      List<String> words = Splitter.on(':').splitToList(part);
      List<String> when = Splitter.on('@').splitToList(words.get(1));
      events.append("<Event Reference='%s'>".formatted(words.get(0)));
      events.append(when.get(0).isEmpty() ? "" : tag("Duration", when.get(0)));
      events.append(when.size() < 2 ? "" : "<Time Reference='%s'/>".formatted(when.get(1)));
      events.append(
          tag(
              "Resources",
              words.stream()
                  .skip(2)
                  .map(
                      it ->
                          "<Resource Reference='%s'><Role>%s</Role></Resource>"
                              .formatted(it.charAt(1), it.charAt(0)))
                  .collect(Collectors.joining())));
      events.append("</Event>\n");
    }
    return "<Solution Reference='I'>" + tag("Events", events) + "</Solution>";
  }

  /** An archive whose days have so many times, with the event groups all, g and h. */
  public static String archive(
      int timesOfA, int timesOfB, String events, String constraints, String solutions) {
    StringBuilder times = new StringBuilder();
    for (char day : new char[] {'A', 'B'}) {
      for (int hour = 1; hour <= (day == 'A' ? timesOfA : timesOfB); hour++) {
        times.append(
            "<Time Id='%s%s'><Day Reference='%s'/>%s</Time>"
                .formatted(day, hour, day, hour == 1 ? refs("TimeGroup", "Early") : ""));
      }
    }
    StringBuilder resources = new StringBuilder();
    for (String it :
        List.of("T Teacher", "U Teacher", "V Teacher", "C Class", "R Room", "S Room")) {
      resources.append(
          "<Resource Id='%s'><ResourceType Reference='%s'/>%s</Resource>"
              .formatted(it.charAt(0), it.substring(2), refs("ResourceGroup", "Everyone")));
    }
    return """
        <HighSchoolTimetableArchive><Instances><Instance Id='I'>
        <Times><TimeGroups><Day Id='A'/><Day Id='B'/><TimeGroup Id='Early'/></TimeGroups>%s</Times>
        <Resources><ResourceTypes><ResourceType Id='Teacher'/><ResourceType Id='Class'/><ResourceType Id='Room'/></ResourceTypes>
        <ResourceGroups><ResourceGroup Id='Everyone'/></ResourceGroups>%s</Resources>
        <Events><EventGroups><EventGroup Id='all'/><EventGroup Id='g'/><Course Id='h'/></EventGroups>
        %s</Events><Constraints>
        %s</Constraints></Instance></Instances>
        <SolutionGroups><SolutionGroup Id='stored'>
        %s</SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>
        """
        .formatted(times, resources, events, constraints, solutions);
  }

  public static XmlFile xml(String text) {
    return new XmlFile("test.xml", text.getBytes(UTF_8));
  }

  public static School school(String text) {
    return new XhsttFile(xml(text), null).school();
  }
}
