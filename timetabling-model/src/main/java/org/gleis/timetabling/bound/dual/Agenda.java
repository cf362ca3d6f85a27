package org.gleis.timetabling.bound.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gleis.timetabling.explain.DaySum;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Term;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.tracks.Booking;
import org.gleis.timetabling.tracks.Occupancy;

/** The lessons of one teacher or class, and the rules on them that can be judged day by day. */
final class Agenda {
  /**
   * A block, or the interchangeable single periods of a course, for which the first block stands.
   *
   * @param length the periods that each block takes of the owner's time
   * @param course the course whose meetings are judged, or {@link Course#NONE}
   */
  record Item(List<Integer> blocks, int length, int course) {}

  /** So many blocks of an item in a row. */
  record Meeting(int item, int start, int count) {}

  /**
   * A figure of each day, whose sum deviates by how far it lies outside some bounds.
   *
   * @param items those on which it depends
   * @param day the only day on which the figure is not 0, or -1
   */
  record Counter(
      Addend addend, ToIntFunction<List<Meeting>> figure, int min, int max, BitSet items, int day) {
    /** Whether a day's cost depends on the other days. */
    boolean spansDays() {
      return day < 0 && (min > 0 || max > 0);
    }
  }

  final School school;
  final List<Item> items = new ArrayList<>();
  final List<Counter> counters = new ArrayList<>();

  /** The wishes that it prices. */
  final BitSet wishes = new BitSet();

  private final Blocks blocks;
  private final Map<Integer, Integer> itemOfBlock = new HashMap<>();

  /**
   * Takes what it can of some rules.
   *
   * @param addends the rules on any of the owner's lessons
   */
  Agenda(
      School school,
      List<Booking> bookings,
      List<Addend> addends,
      List<Link> links,
      Prices prices,
      Function<Rule, Optional<DaySum>> daySums) {
    this.school = school;
    blocks = Occupancy.of(school).blocks();
    for (Booking booking : bookings) {
      if (!itemOfBlock.containsKey(booking.block())) {
        Item item = item(booking, addends, prices);
        item.blocks.forEach(block -> itemOfBlock.put(block, items.size()));
        items.add(item);
      }
    }
    for (Addend addend : addends) {
      for (Term term : addend.terms()) {
        if (term instanceof Term.OnMeetings onMeetings) {
          add(addend, onMeetings);
        }
      }
      if (addend.rule().isHard() || addend.isOpaque()) {
        daySums.apply(addend.rule()).ifPresent(sum -> add(addend, sum));
      }
    }
    links.forEach(this::add);
  }

  private Item item(Booking booking, List<Addend> addends, Prices prices) {
    int course = school.courseOf(blocks.lessons(booking.block()).get(0));
    if (course != Course.NONE && !school.courses().get(course).isSplit()) {
      List<Integer> lessons = school.courses().get(course).lessons();
      List<Integer> own = lessons.stream().map(blocks::of).toList();
      if (lessons.stream().allMatch(lesson -> school.lengthOf(lesson) == 1)
          && own.stream()
              .allMatch(
                  it -> blocks.lessons(it).size() == 1 && prices.areAlike(it, booking.block()))) {
        return new Item(own, 1, staysWithinDays(course, addends) ? course : Course.NONE);
      }
    }
    return new Item(List.of(booking.block()), booking.length(), Course.NONE);
  }

  /** Whether hard rules bar each meeting that would run over a break or into the next day. */
  private boolean staysWithinDays(int course, List<Addend> addends) {
    List<Term.OnMeetings> terms = new ArrayList<>();
    for (Addend addend : addends) {
      for (Term term : addend.terms()) {
        if (addend.rule().isHard()
            && term instanceof Term.OnMeetings it
            && it.courses().contains(course)) {
          terms.add(it);
        }
      }
    }
    Week week = school.week();
    for (int start : week.open().stream().toArray()) {
      int longest =
          Math.min(
              school.courses().get(course).lessons().size(),
              week.open().size() - week.rankOf(start));
      if (IntStream.rangeClosed(2, longest)
          .filter(length -> !week.fits(start, length))
          .anyMatch(length -> terms.stream().allMatch(it -> it.deviation(start, length) == 0))) {
        return false;
      }
    }
    return true;
  }

  private void add(Addend addend, Term.OnMeetings term) {
    int[] mentions = new int[items.size()];
    Arrays.setAll(mentions, item -> Collections.frequency(term.courses(), items.get(item).course));
    if (Arrays.stream(mentions).sum() < term.courses().size()) {
      return;
    }
    ToIntFunction<Meeting> figure = it -> term.deviation(it.start, it.count);
    int min = 0;
    int max = 0;
    int day = -1;
    if (term instanceof Term.MeetingCount count) {
      figure = it -> count.counts(it.count) && count.starts().contains(it.start) ? 1 : 0;
      int most =
          IntStream.range(0, mentions.length)
              .map(i -> mentions[i] * items.get(i).blocks.size())
              .sum();
      min = count.min();
      max = count.max() < most ? count.max() : Integer.MAX_VALUE;
      int[] days = count.starts().stream().map(school.week()::dayOf).distinct().toArray();
      day = days.length == 1 ? days[0] : -1;
    }
    ToIntFunction<Meeting> each = figure;
    ToIntFunction<List<Meeting>> ofDay =
        meetings -> {
          int sum = 0;
          for (Meeting meeting : meetings) {
            sum +=
                mentions[meeting.item] == 0 ? 0 : mentions[meeting.item] * each.applyAsInt(meeting);
          }
          return sum;
        };
    add(new Counter(addend, ofDay, min, max, positive(mentions), day));
  }

  private void add(Addend addend, DaySum sum) {
    List<Integer> lessons = addend.rule().condition().lessons();
    int[] lengths = new int[items.size()];
    List<Booking> bookings = Occupancy.of(school).bookingsFor(lessons);
    for (Booking booking : bookings) {
      if (itemOfBlock.containsKey(booking.block())) {
        lengths[itemOf(booking.block())] = booking.length();
      }
    }
    BitSet own = positive(lengths);
    // It has to have whole items, and nothing else.
    if (own.isEmpty()
        || own.stream().map(item -> items.get(item).blocks.size()).sum() != bookings.size()
        || !bookings.stream().allMatch(it -> itemOfBlock.containsKey(it.block()))) {
      return;
    }
    Map<BitSet, Integer> known = new HashMap<>(Map.of(new BitSet(), 0));
    ToIntFunction<List<Meeting>> ofDay =
        meetings -> {
          BitSet busy = new BitSet();
          meetings.forEach(it -> busy.set(it.start, it.start + it.count * lengths[it.item]));
          return known.computeIfAbsent(
              busy, key -> sum.figure().applyAsInt(Periods.of(key.stream())));
        };
    add(new Counter(addend, ofDay, sum.min(), sum.max(), own, -1));
  }

  /** Only what two lessons cost on one day counts. */
  private void add(Link link) {
    int first = itemOf(blocks.of(link.first()));
    int second = itemOf(blocks.of(link.second()));
    if (items.get(first).blocks.size() + items.get(second).blocks.size() > 2) {
      return;
    }
    ToIntFunction<List<Meeting>> ofDay =
        meetings -> {
          int one = -1;
          int other = -1;
          for (Meeting meeting : meetings) {
            one = meeting.item == first ? meeting.start : one;
            other = meeting.item == second ? meeting.start : other;
          }
          return one < 0 || other < 0
              ? 0
              : link.measure()
                  .deviation(
                      one, school.lengthOf(link.first()), other, school.lengthOf(link.second()));
        };
    add(new Counter(link.addend(), ofDay, 0, 0, new BitSet(), -1));
  }

  private void add(Counter counter) {
    if (counter.min <= counter.max && (counter.min > 0 || counter.max < Integer.MAX_VALUE)) {
      counters.add(counter);
      if (counter.addend.wish() >= 0) {
        wishes.set(counter.addend.wish());
      }
    }
  }

  private int itemOf(int block) {
    return Objects.requireNonNull(itemOfBlock.get(block));
  }

  private static BitSet positive(int[] numbers) {
    BitSet set = new BitSet();
    IntStream.range(0, numbers.length).filter(i -> numbers[i] > 0).forEach(set::set);
    return set;
  }
}
