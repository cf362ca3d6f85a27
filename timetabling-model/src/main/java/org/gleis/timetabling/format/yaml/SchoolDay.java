package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gleis.timetabling.spi.Bell;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** The keys of {@code week} that shape each day: its breaks, its end, its bells and recesses. */
final class SchoolDay {
  /** Stands for a period without clock times. */
  private static final String NO_TIME = "-";

  private final Week grid;
  private final TimeWords times;
  private final List<Periods> days;

  SchoolDay(Week grid, TimeWords times) {
    this.grid = grid;
    this.times = times;
    days = grid.parts(Partition.WHOLE_DAY);
  }

  /** The grid with what a file's {@code week} says of its days. */
  Week read(Node given, Consumer<String> warnings) {
    Periods breaks = timesUnder(given, "breaks").union(afterLastPeriods(given));
    Map<Integer, Bell> clock = given.has("bells") ? clock(given.get("bells")) : Map.of();
    Periods untimed =
        Periods.of(grid.all().without(breaks).stream().filter(it -> !clock.containsKey(it)));
    if (given.has("bells") && !untimed.isEmpty()) {
      warnings.accept(
          given.get("bells").remark("there is no bell time for " + grid.nameOf(untimed.first())));
    }
    return grid.withBreaks(breaks).withBells(new Bells(clock, timesUnder(given, "recess_after")));
  }

  private Periods timesUnder(Node given, String key) {
    return given.has(key) ? times.read(given.get(key)) : Periods.NONE;
  }

  private Periods afterLastPeriods(Node given) {
    Periods lasts = timesUnder(given, "last_period");
    Periods after = Periods.NONE;
    for (Periods day : days) {
      Periods last = day.intersection(lasts);
      if (last.size() > 1) {
        throw given
            .get("last_period")
            .error(
                "'last_period' takes one period for each shorter day, such as '%s', but %s has %s"
                    .formatted(grid.nameOf(day.last()), grid.nameOf(day), last.size()));
      } else if (!last.isEmpty()) {
        after = after.union(Periods.range(last.first() + 1, day.last() + 1));
      }
    }
    return after;
  }

  private Map<Integer, Bell> clock(Node given) {
    Map<Integer, Bell> clock = new HashMap<>();
    if (!given.isMap()) {
      days.forEach(day -> ring(given, day, clock));
      return clock;
    }
    for (Node list : given.fields().values()) {
      Periods named = times.read(list.key());
      days.stream()
          .map(named::intersection)
          .filter(day -> !day.isEmpty())
          .forEach(day -> ring(list, day, clock));
    }
    return clock;
  }

  /** Gives the times of a list to some periods of one day, in their order. */
  private void ring(Node list, Periods periods, Map<Integer, Bell> clock) {
    if (list.items().size() > periods.size()) {
      throw list.error(
          "there are %s bell times for the %s periods of %s"
              .formatted(list.items().size(), periods.size(), grid.nameOf(periods)));
    }
    Bell previous = null;
    int period = -1;
    for (Node item : list.items()) {
      period = periods.next(period + 1);
      if (item.text().equals(NO_TIME)) {
        continue;
      }
      Bell bell = parse(item);
      if (previous != null && bell.start().isBefore(previous.end())) {
        throw item.error("the bell time " + bell + " begins before " + previous + " ends");
      } else if (clock.put(period, bell) != null) {
        throw item.error(grid.nameOf(period) + " has two bell times");
      }
      previous = bell;
    }
  }

  private static Bell parse(Node item) {
    try {
      return Bell.parse(item.text());
    } catch (IllegalArgumentException e) {
      throw item.error(String.valueOf(e.getMessage()));
    }
  }

  /** Adds the bells and recesses to the entry of a week. */
  void writeBells(Node entry) {
    Bells bells = grid.bells();
    if (bells.hasTimes()) {
      List<List<String>> lists = days.stream().map(this::clockOf).toList();
      Node byDay = Node.map();
      for (int day = 0; day < days.size(); day++) {
        byDay.put(grid.wholeDays().get(day), lists.get(day));
      }
      entry.put("bells", lists.stream().distinct().count() == 1 ? lists.get(0) : byDay);
    }
    if (!bells.beforeRecess().isEmpty()) {
      entry.put("recess_after", times.write(bells.beforeRecess()));
    }
  }

  private List<String> clockOf(Periods day) {
    List<Optional<Bell>> all = new ArrayList<>(day.stream().mapToObj(grid.bells()::at).toList());
    while (!all.isEmpty() && all.get(all.size() - 1).isEmpty()) {
      all.remove(all.size() - 1);
    }
    return all.stream().map(bell -> bell.map(Bell::toString).orElse(NO_TIME)).toList();
  }
}
