package org.gleis.timetabling.format.wishes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gleis.timetabling.rule.busy.Load;
import org.gleis.timetabling.rule.busy.Measure;
import org.gleis.timetabling.rule.count.Count;
import org.gleis.timetabling.rule.pair.Pairs;
import org.gleis.timetabling.rule.pair.Spacing;
import org.gleis.timetabling.school.Classes;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;

/** What the standard wishes ask for pupils who are never divided. */
final class ClassWishes {
  /** With fewer periods for each open day, pupils need not come every day. */
  private static final int FULL_TIME = 3;

  /** A day that begins later than this costs no more. */
  private static final int MOST_LATE = 2;

  /** The periods that make it worth staying over lunch. */
  private static final int USUAL_AFTERNOON = 2;

  private final Workweek own;
  private final School school;
  private final Week week;
  private final Periods lunch;
  private final BiConsumer<Wish, Condition> wishes;

  /** The open periods of each day, without one that is called 0 and so lies before the day. */
  private final List<Periods> days;

  ClassWishes(Workweek own, Periods lunch, BiConsumer<Wish, Condition> wishes) {
    this.own = own;
    this.lunch = lunch;
    this.wishes = wishes;
    school = own.school;
    week = school.week();

    days = own.daysWithout(school.closedTo(own.resource).union(Classes.beforeTheDay(week)));
  }

  void state() {
    if (own.blocks.size() > 1) {
      wishes.accept(Wish.CLASS_GAPS, own.gaps(0));
    }
    if (!days.isEmpty()
        && own.periods >= FULL_TIME * days.size()
        && own.blocks.size() >= days.size()) {
      wishes.accept(Wish.EMPTY_DAYS, own.daily(Measure.USED_PARTS, days.size(), Load.NO_MAX));
      startEarly();
      keepDaysEven();
    }
    // To the pupils, who take one of them, subjects that are coupled throughout are one.
    school.certainLessonsOf(own.resource).stream()
        .collect(Collectors.groupingBy(school::subjectOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(own::blocksOf)
        .distinct()
        .forEach(this::spread);
  }

  /** Counting the first periods that stay free also draws a lesson that is still far from them. */
  private void startEarly() {
    Periods first = Periods.of(days.stream().flatMapToInt(day -> day.stream().limit(MOST_LATE)));
    wishes.accept(Wish.LATE_STARTS, own.daily(first, Measure.PERIODS, first.size(), Load.NO_MAX));
  }

  private void keepDaysEven() {
    int[] capacities =
        days.stream().mapToInt(day -> day.size() - (hasLunch(day) ? 1 : 0)).toArray();
    int longest = own.longestDay(capacities);
    int fitting = Arrays.stream(capacities).map(it -> Math.min(it, longest)).sum();
    int shortest = fitting > own.periods ? longest - 1 : longest;
    Periods afternoons = days.stream().map(this::afternoonOf).reduce(Periods.NONE, Periods::union);
    int[] mornings = days.stream().mapToInt(day -> day.without(afternoons).size()).toArray();
    int overflow = own.periods - Arrays.stream(mornings).sum();
    int most = longest;
    if (!afternoons.isEmpty()) {
      // Rather two full afternoons than four of one period.
      if (overflow > 0) {
        shortest = Math.min(shortest, Arrays.stream(mornings).max().orElseThrow());
        most = Math.max(longest, shortest + USUAL_AFTERNOON);
      }
      int needed = afternoonsFor(overflow, mornings, capacities, most);
      wishes.accept(Wish.AFTERNOONS, own.daily(afternoons, Measure.USED_PARTS, 0, needed));
    }
    // A day that is too short for the others' length only has to be used.
    Periods judged = week.all();
    for (int day = 0; day < capacities.length; day++) {
      judged = capacities[day] < shortest ? judged.without(days.get(day)) : judged;
    }
    wishes.accept(
        Wish.EVEN_DAYS, own.daily(judged, Measure.PERIODS_OF_PART_BY_PERIOD, shortest, most));
  }

  /** Whether lunch takes one of a day's open periods. */
  private boolean hasLunch(Periods day) {
    Periods whole = week.parts(Partition.WHOLE_DAY).get(week.wholeDayOf(day.first()));
    Periods window = whole.intersection(lunch);
    return !window.isEmpty() && window.without(day).isEmpty();
  }

  /** The periods that no day reaches without a lunch break. */
  private Periods afternoonOf(Periods day) {
    return hasLunch(day)
        ? day.without(Periods.range(0, day.intersection(lunch).last()))
        : Periods.NONE;
  }

  /** How many afternoons the periods need that the mornings do not hold. */
  private static int afternoonsFor(int overflow, int[] mornings, int[] capacities, int longest) {
    int[] gains =
        IntStream.range(0, mornings.length)
            .map(day -> Math.min(capacities[day], longest) - mornings[day])
            .sorted()
            .toArray();
    int needed = 0;
    for (int left = overflow; left > 0 && needed < gains.length; needed++) {
      left -= gains[gains.length - 1 - needed];
    }
    return needed;
  }

  /** A subject spreads over the days on which its teachers are there. */
  private void spread(List<Integer> lessons) {
    Periods closed = week.all();
    for (int lesson : lessons) {
      closed = closed.intersection(own.closedTo(lesson));
    }
    List<Periods> open = own.daysWithout(closed);
    if (lessons.size() < 2 || open.size() < 2) {
      return;
    }
    int most = (lessons.size() + open.size() - 1) / open.size();
    wishes.accept(Wish.SPREAD, new Count(lessons, week.parts(Partition.WHOLE_DAY), 0, most, true));
    int reach = week.wholeDayOf(open.get(open.size() - 1).first());
    if (lessons.size() == 2 && reach - week.wholeDayOf(open.get(0).first()) > 1) {
      Pairs apart = new Pairs(lessons, List.of(), Spacing.MIN_DAYS, 2);
      wishes.accept(Wish.DAY_BETWEEN, week.hasHalfDays() ? apart.by(Partition.WHOLE_DAY) : apart);
    }
  }
}
