package org.gleis.timetabling.bound.dual;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gleis.timetabling.bound.dual.Agenda.Counter;
import org.gleis.timetabling.bound.dual.Agenda.Item;
import org.gleis.timetabling.bound.dual.Agenda.Meeting;
import org.gleis.timetabling.spi.Course;

/**
 * Every way to fill one day of an agenda. Patterns have the same <em>effect</em> on the rest of the
 * week if they take as much of each item, and add as much to each counter that spans days.
 */
final class DayPatterns {
  private record Pattern(int effect, double cost, int[] places) {}

  /** What each effect takes of each item, followed by what it adds to each counter. */
  final List<int[]> effects = new ArrayList<>();

  private final Agenda agenda;
  private final Prices prices;
  private final List<Counter> weekly;
  private final List<Counter> daily;
  private final double cutoff;
  private final List<Pattern> patterns = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  /** By effect, at the last prices. */
  final double[] least;

  private final int[] cheapest;

  /** Leaves out the patterns that cost more than {@code cutoff}. */
  DayPatterns(Agenda agenda, int day, Prices prices, double cutoff) {
    this.agenda = agenda;
    this.prices = prices;
    this.cutoff = cutoff;
    weekly = agenda.counters.stream().filter(Counter::spansDays).toList();
    daily =
        agenda.counters.stream()
            .filter(it -> !it.spansDays() && (it.day() < 0 || it.day() == day))
            .toList();
    forEach(
        agenda,
        day,
        prices,
        meetings -> {
          keep(meetings);
          return true;
        });
    least = new double[effects.size()];
    cheapest = new int[effects.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    patterns.forEach(it -> least[it.effect] = Math.min(least[it.effect], it.cost));
  }

  long size() {
    return patterns.stream().mapToLong(pattern -> 2 + pattern.places.length).sum();
  }

  /** The patterns of a day before any rule is asked, counted no further than above {@code most}. */
  static long count(Agenda agenda, int day, Prices prices, long most) {
    long[] count = {0};
    forEach(agenda, day, prices, meetings -> ++count[0] <= most);
    return count[0];
  }

  /** Goes on for as long as the visitor answers true. */
  private static void forEach(
      Agenda agenda, int day, Prices prices, Predicate<List<Meeting>> visitor) {
    int hours = agenda.school.week().hoursPerDay();
    int[] left = agenda.items.stream().mapToInt(item -> item.blocks().size()).toArray();
    new Walk(agenda, prices, (day + 1) * hours, left, new ArrayList<>(), visitor).from(day * hours);
  }

  private record Walk(
      Agenda agenda,
      Prices prices,
      int end,
      int[] left,
      List<Meeting> meetings,
      Predicate<List<Meeting>> visitor) {
    boolean from(int start) {
      if (start >= end) {
        return visitor.test(meetings);
      }
      boolean goesOn = from(start + 1);
      for (int number = 0; number < left.length; number++) {
        Item item = agenda.items.get(number);
        int longest = Math.min(left[number], item.course() == Course.NONE ? 1 : end - start);
        for (int count = 1;
            goesOn && count <= longest && isOpen(item, start + count - 1);
            count++) {
          meetings.add(new Meeting(number, start, count));
          left[number] -= count;
          goesOn = from(start + count * item.length());
          left[number] += count;
          meetings.remove(meetings.size() - 1);
        }
      }
      return goesOn;
    }

    private boolean isOpen(Item item, int start) {
      return prices.own[item.blocks().get(0) * prices.periods + start] < Double.POSITIVE_INFINITY;
    }
  }

  private void keep(List<Meeting> meetings) {
    double cost = 0;
    for (int i = 0; i < daily.size() && cost <= cutoff; i++) {
      Counter counter = daily.get(i);
      int figure = counter.figure().applyAsInt(meetings);
      cost += counter.addend().cost(Math.max(counter.min() - figure, figure - counter.max()));
    }
    if (cost > cutoff) {
      return;
    }
    int items = agenda.items.size();
    int[] effect = new int[items + weekly.size()];
    meetings.forEach(meeting -> effect[meeting.item()] += meeting.count());
    for (int i = 0; i < weekly.size(); i++) {
      Counter counter = weekly.get(i);
      int figure = counter.figure().applyAsInt(meetings);
      effect[items + i] =
          counter.max() == Integer.MAX_VALUE ? Math.min(figure, counter.min()) : figure;
    }
    int[] places = new int[Arrays.stream(effect, 0, items).sum()];
    int count = 0;
    for (Meeting meeting : meetings) {
      for (int i = 0; i < meeting.count(); i++) {
        places[count++] =
            agenda.items.get(meeting.item()).blocks().get(0) * prices.periods + meeting.start() + i;
      }
    }
    int number = numbers.computeIfAbsent(Ints.asList(effect), key -> effects.size());
    if (number == effects.size()) {
      effects.add(effect);
    }
    patterns.add(new Pattern(number, cost, places));
  }

  /** Finds the cheapest pattern of each effect. */
  void price() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int number = 0; number < patterns.size(); number++) {
      Pattern pattern = patterns.get(number);
      double cost = pattern.cost;
      for (int place : pattern.places) {
        cost += prices.price[place];
      }
      if (cost < least[pattern.effect]) {
        least[pattern.effect] = cost;
        cheapest[pattern.effect] = number;
      }
    }
  }

  void take(int effect) {
    for (int place : patterns.get(cheapest[effect]).places) {
      prices.take(place);
    }
  }
}
