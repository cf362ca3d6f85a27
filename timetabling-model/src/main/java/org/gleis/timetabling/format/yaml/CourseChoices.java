package org.gleis.timetabling.format.yaml;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gleis.timetabling.school.OpenChoice;

/** Collects what the courses leave open, and answers with the values of one allocation. */
final class CourseChoices {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,6}) ?(?:\\p{Pd}|\\.\\.|to) ?(\\d{1,6})");

  private final List<Integer> allocation;
  private final Map<List<Object>, OpenChoice> choices = new LinkedHashMap<>();
  private final Map<String, List<Node>> coupled = new HashMap<>();

  /** An empty allocation decides nothing. */
  CourseChoices(List<Node> entries, List<Integer> allocation) {
    this.allocation = allocation;
    for (Node entry : entries) {
      coupled.computeIfAbsent(entry.textOf("coupling", ""), key -> new ArrayList<>()).add(entry);
    }
    coupled.remove("");
  }

  /** The choice that all share who give the same owner. The caller adds its lessons. */
  OpenChoice of(OpenChoice.Kind kind, Object owner, List<Integer> options) {
    int value =
        allocation.isEmpty() || choices.size() == allocation.size()
            ? OpenChoice.UNDECIDED
            : allocation.get(choices.size());
    return choices.computeIfAbsent(
        List.of(kind, owner), key -> new OpenChoice(kind, new ArrayList<>(), options, value));
  }

  List<OpenChoice> all() {
    return List.copyOf(choices.values());
  }

  /** The numbers of doubles that a course may have, ascending. Coupled courses have to agree. */
  List<Integer> doublesOf(Node entry) {
    Range<Integer> own = rangeOf(entry);
    Range<Integer> common = own;
    for (Node other :
        isRange(entry)
            ? coupled.getOrDefault(entry.textOf("coupling", ""), List.of())
            : List.<Node>of()) {
      if (!common.isConnected(rangeOf(other))) {
        throw entry
            .get("doubles")
            .error(
                "the courses of the coupling '%s' have no number of doubles in common"
                    .formatted(entry.get("coupling").text()));
      }
      common = common.intersection(rangeOf(other));
    }
    return IntStream.rangeClosed(common.lowerEndpoint(), common.upperEndpoint()).boxed().toList();
  }

  private static boolean isRange(Node entry) {
    return entry.has("doubles")
        && entry.get("doubles").isText()
        && RANGE.matcher(entry.get("doubles").text().strip()).matches();
  }

  private static Range<Integer> rangeOf(Node entry) {
    if (entry.has("split")) {
      return Range.singleton(
          (int) entry.all("split").stream().filter(it -> it.count() == 2).count());
    }
    int periods = (int) WeekCycle.periodsOf(entry);
    int least;
    int most;
    if (isRange(entry)) {
      String text = entry.get("doubles").text().strip();
      least = Integer.parseInt(RANGE.matcher(text).replaceFirst("$1"));
      most = Integer.parseInt(RANGE.matcher(text).replaceFirst("$2"));
    } else {
      least = entry.countOf("doubles", 0);
      most = least;
    }
    if (least > most) {
      throw entry.get("doubles").expected("a range from the smaller number to the larger");
    } else if (least > periods / 2) {
      String advice =
          WeekCycle.hasHalf(entry)
              ? " weekly periods; a fortnightly double is 'periods: 2' with a 'week'"
              : " periods";
      throw entry.get("doubles").error(least + " doubles do not fit in " + periods + advice);
    }
    return Range.closed(least, Math.min(most, periods / 2));
  }
}
