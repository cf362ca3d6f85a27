package org.gleis.timetabling.testing;

import static org.gleis.timetabling.testing.XhsttText.bounds;
import static org.gleis.timetabling.testing.XhsttText.quota;
import static org.gleis.timetabling.testing.XhsttText.refs;
import static org.gleis.timetabling.testing.XhsttText.tag;

import java.util.List;
import java.util.SplittableRandom;
import org.gleis.timetabling.school.School;

/** Random XHSTT instances that draw on all 16 constraint types. */
public final class RandomArchives {
  private final SplittableRandom random;
  private final int events;

  private RandomArchives(long seed, int events) {
    random = new SplittableRandom(seed);
    this.events = events;
  }

  /** An instance with this many times on its first day, and one fewer on its second. */
  public static School of(long seed, int hours, int events, int longest, int rules) {
    RandomArchives draw = new RandomArchives(seed, events);
    StringBuilder list = new StringBuilder();
    for (int event = 0; event < events; event++) {
      list.append(draw.event(event, longest));
    }
    StringBuilder constraints =
        new StringBuilder(
            XhsttText.constraint("AssignTime", -1, "Linear", refs("EventGroup", "all"), ""));
    String exclusive = refs("Resource", draw.any("T U V C R S", "T U V C R S", "T U V R S"));
    constraints.append(XhsttText.constraint("AvoidClashes", -1, "Linear", exclusive, ""));
    for (int rule = 0; rule < rules; rule++) {
      constraints.append(draw.constraint());
    }
    return XhsttText.school(
        XhsttText.archive(hours, hours - 1, list.toString(), constraints.toString(), ""));
  }

  private String any(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String event(int index, int longest) {
    return XhsttText.event(
        "e" + index,
        1 + random.nextInt(longest),
        any("T", "U", "V", "t", "") + any("C", "", "") + any("R", "r", "", ""),
        any("all", "all g", "all h"),
        any("", "", tag("Workload", 1))
            + (random.nextInt(12) == 0 ? "<Time Reference='A2'/>" : ""));
  }

  private String range(int most) {
    int min = random.nextInt(3) == 0 ? random.nextInt(most + 1) : 0;
    return bounds(min, min + random.nextInt(most - min + 1));
  }

  private String constraint() {
    String event = refs("Event", "e" + random.nextInt(events));
    String group = refs("EventGroup", any("g", "h"));
    String resource = refs("Resource", any("T", "U", "C", "R", "T V"));
    String bins = refs("TimeGroup", any("A B", "A B", "A", "Early B"));
    String times = any(refs("TimeGroup", "Early"), refs("TimeGroup", "A"), refs("Time", "A2 B1"));
    String role = tag("Role", any("t", "r", "t", "T"));
    int shortest = 1 + random.nextInt(2);
    List<List<String>> types =
        List.of(
            List.of(
                "SplitEvents",
                any(event, group),
                XhsttText.split(shortest, shortest + random.nextInt(2), 1, 1 + random.nextInt(3))),
            List.of("DistributeSplitEvents", event, tag("Duration", shortest) + range(2)),
            List.of("PreferTimes", any(event, group), times + any("", tag("Duration", shortest))),
            List.of(
                "SpreadEvents",
                group,
                tag(
                    "TimeGroups",
                    quota(any("A", "Early"), 0, shortest) + quota("B", random.nextInt(2), 1))),
            List.of("LinkEvents", group, ""),
            List.of(
                "OrderEvents",
                "<EventPairs><EventPair><FirstEvent Reference='e0'/><SecondEvent Reference='e1'/>%s</EventPair></EventPairs>"
                    .formatted(any("", tag("MinSeparation", 1), tag("MaxSeparation", 1))),
                ""),
            List.of("AssignResource", refs("EventGroup", "all"), role),
            List.of("AssignResource", refs("EventGroup", "all"), role),
            List.of(
                "PreferResources", any(event, group), refs("Resource", any("T R", "U V S")) + role),
            List.of("AvoidSplitAssignments", group, role),
            List.of("AvoidClashes", resource, ""),
            List.of("AvoidUnavailableTimes", resource, times),
            List.of("LimitIdleTimes", resource, refs("TimeGroup", any("A B", "A")) + range(1)),
            List.of("ClusterBusyTimes", resource, bins + range(2)),
            List.of("LimitBusyTimes", resource, bins + range(3)),
            List.of("LimitWorkload", resource, range(4)));
    List<String> type = types.get(random.nextInt(types.size()));
    int weight = (1 + random.nextInt(3)) * (random.nextInt(3) == 0 ? -1 : 1);
    String function = any("Linear", "Linear", "Quadratic", "Step", "SumSquares", "SumSteps");
    return XhsttText.constraint(type.get(0), weight, function, type.get(1), type.get(2));
  }
}
