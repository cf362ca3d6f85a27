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
    school.certainLessonsOf(own.resource).stream()
        .collect(Collectors.groupingBy(school::subjectOf, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(lessons -> spread(own.oneOfEachCoupling(lessons)));
  }

  /** Counting the first periods that stay free also draws a lesson that is still far from them. */
  private void startEarly() {
    Periods first = Periods.of(days.stream().flatMapToInt(day -> day.stream().limit(MOST_LATE)));
    wishes.accept(Wish.LATE_STARTS, own.daily(first, Measure.PERIODS, first.size(), Load.NO_MAX));
  }

  private void keepDaysEven() {
    int[] capacities = days.stream().mapToInt(day -> day.size() - lunchesIn(day)).toArray();
    int longest = own.longestDay(capacities);
    int fitting = Arrays.stream(capacities).map(it -> Math.min(it, longest)).sum();
    int shortest = fitting > own.periods ? longest - 1 : longest;
    int withAfternoon = limitAfternoons(capacities, shortest);
    // A day that is too short for the others' length only has to be used.
    Periods tooShort =
        IntStream.range(0, days.size())
            .filter(day -> capacities[day] < shortest)
            .mapToObj(days::get)
            .reduce(Periods.NONE, Periods::union);
    wishes.accept(
        Wish.EVEN_DAYS,
        own.daily(
            week.all().without(tooShort),
            Measure.PERIODS_OF_PART_BY_PERIOD,
            shortest,
            Math.max(longest, withAfternoon)));
  }

  private int lunchesIn(Periods day) {
    Periods window = wholeDayOf(day).intersection(lunch);
    return !window.isEmpty() && window.without(day).isEmpty() ? 1 : 0;
  }

  private Periods wholeDayOf(Periods day) {
    return week.parts(Partition.WHOLE_DAY).get(week.wholeDayOf(day.first()));
  }

  /**
   * Nobody stays over lunch for one period if two can share the afternoon.
   *
   * @return the length of a day with such an afternoon, or 0 if none is needed
   */
  private int limitAfternoons(int[] capacities, int shortest) {
    Periods afternoons = Periods.NONE;
    int overflow = own.periods;
    int[] mornings = new int[days.size()];
    for (int index = 0; index < mornings.length; index++) {
      Periods day = days.get(index);
      Periods afternoon =
          lunchesIn(day) == 0
              ? Periods.NONE
              : day.without(Periods.range(0, day.intersection(lunch).last()));
      afternoons = afternoons.union(afternoon);
      mornings[index] = day.size() - afternoon.size();
      overflow -= mornings[index];
    }
    if (afternoons.isEmpty()) {
      return 0;
    }
    int longest = 0;
    int[] gains = new int[mornings.length];
    for (int day = 0; day < gains.length; day++) {
      int length = Math.min(capacities[day], Math.max(mornings[day], shortest) + 2);
      gains[day] = Math.max(0, length - mornings[day]);
      longest = Math.max(longest, length);
    }
    Arrays.sort(gains);
    int needed = 0;
    for (; overflow > 0 && needed < gains.length; needed++) {
      overflow -= gains[gains.length - 1 - needed];
    }
    wishes.accept(Wish.AFTERNOONS, own.daily(afternoons, Measure.USED_PARTS, 0, needed));
    return needed == 0 ? 0 : longest;
  }

  /** A subject spreads over the days on which its teachers are there. */
  private void spread(List<Integer> lessons) {
    Periods closed = week.all();
    for (int lesson : lessons) {
      closed =
          closed.intersection(
              school.certainResourcesOf(lesson).stream()
                  .map(school::closedTo)
                  .reduce(Periods.NONE, Periods::union));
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
