package org.gleis.timetabling.format.xhstt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.xml.Element;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/**
 * An instance's times as a week. Each run of times with one Day is a day, and short days end in
 * breaks, so that periods keep the order of the file.
 */
final class TimeGrid {
  final Directory times = new Directory("Time");
  final Week week;
  private final int[] periodOf;

  TimeGrid(Element section) {
    List<Element> groups = Directory.listIn(section, "TimeGroups");
    times.defineGroups(groups);
    Map<String, String> names = new HashMap<>();
    groups.forEach(group -> names.put(Directory.idOf(group), Instance.nameOf(group)));
    List<String> days = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    String current = "";
    for (Element time : section.all("Time")) {
      times.define(time, "Week", "Day");
      Element day = time.find("Day");
      String id = day == null ? "" : Directory.referenceOf(day);
      if (days.isEmpty() || !id.equals(current) || lengths.get(days.size() - 1) == Week.MAX_HOURS) {
        days.add(names.getOrDefault(id, "Day " + (days.size() + 1)));
        lengths.add(0);
        current = id;
      }
      lengths.set(days.size() - 1, lengths.get(days.size() - 1) + 1);
    }
    if (days.isEmpty() || days.size() > Week.MAX_DAYS) {
      throw section.error("an instance has 1 to " + Week.MAX_DAYS + " days, not " + days.size());
    }
    int hours = Collections.max(lengths);
    periodOf =
        IntStream.range(0, days.size())
            .flatMap(day -> IntStream.range(day * hours, day * hours + lengths.get(day)))
            .toArray();
    week =
        new Week(
            days,
            IntStream.rangeClosed(1, hours).mapToObj(String::valueOf).toList(),
            Periods.range(0, days.size() * hours).without(Periods.of(periodOf)));
  }

  /** The period of a time at which something of this length starts. */
  int start(Element reference, int length) {
    int time = times.member(reference);
    if (length > periodOf.length - time) {
      throw reference.error(
          "a duration of " + length + " from '" + times.id(time) + "' runs past the last time");
    }
    return periodOf[time];
  }

  String idOf(int period) {
    return times.id(week.rankOf(period));
  }

  Periods group(Element reference) {
    return periods(times.group(reference));
  }

  Periods listedIn(Element parent) {
    return periods(times.listedIn(parent));
  }

  private Periods periods(List<Integer> some) {
    return Periods.of(some.stream().mapToInt(time -> periodOf[time]));
  }
}
