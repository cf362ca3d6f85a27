package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.List;

/** The busy hours of one day, and the shapes that follow from them. */
final class BusyDay {
  final List<Bit> busy;

  private final Logic logic;
  private final List<Integer> openHours;
  private final List<Bit> begun = new ArrayList<>();
  private final List<Bit> remaining = new ArrayList<>();

  /** {@code openHours} are those that are a gap if they are idle. */
  BusyDay(Logic logic, List<Bit> busy, List<Integer> openHours) {
    this.logic = logic;
    this.busy = busy;
    this.openHours = openHours;
  }

  Bit any() {
    return logic.or(busy);
  }

  /** Whether this hour or an earlier one is busy. */
  Bit begunBy(int hour) {
    while (begun.size() <= hour) {
      begun.add(logic.or(begunBy(begun.size() - 1), busy.get(begun.size())));
    }
    return hour < 0 ? logic.no : begun.get(hour);
  }

  /** Whether this hour or a later one is busy. */
  Bit remainsAt(int hour) {
    int fromEnd = busy.size() - 1 - hour;
    while (remaining.size() <= fromEnd) {
      int next = busy.size() - 1 - remaining.size();
      remaining.add(logic.or(remainsAt(next + 1), busy.get(next)));
    }
    return fromEnd < 0 ? logic.no : remaining.get(fromEnd);
  }

  List<Bit> gaps() {
    return openHours.stream()
        .map(hour -> logic.and(busy.get(hour).not(), begunBy(hour - 1), remainsAt(hour + 1)))
        .toList();
  }

  /** Whether more than so many open hours pass before the first busy one. */
  Bit waitsOver(int hours) {
    if (hours >= openHours.size()) {
      return logic.no;
    }
    int hour = openHours.get(hours);
    return logic.and(begunBy(hour).not(), remainsAt(hour + 1));
  }

  /** Whether it is more than {@code limit} hours from the first busy one to the last. */
  Bit spansOver(long limit) {
    List<Bit> ways = new ArrayList<>();
    for (int hour = 0; hour + limit < busy.size(); hour++) {
      ways.add(logic.and(begunBy(hour), remainsAt(hour + (int) limit)));
    }
    return logic.or(ways);
  }
}
