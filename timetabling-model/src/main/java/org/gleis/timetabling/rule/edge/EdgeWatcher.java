package org.gleis.timetabling.rule.edge;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.spi.Week;

/**
 * Keeps, for each timetable of a {@link FirstOrLast} and each day, the hours at which it starts.
 */
final class EdgeWatcher implements Watcher {
  private final int hours;
  private final int[][] timetablesOf;

  /** How many bound lessons each member has. */
  private final int[] boundIn;

  // By timetable: the members that start at each period, and the hours of each day that have any.
  private final int[][] starting;
  private final long[][] startHours;

  private final int[] boundAt;
  private final long[] boundHours;
  private final int[] enclosedOn;
  private long sum;

  EdgeWatcher(FirstOrLast rule, Members members) {
    Week week = members.school().week();
    hours = week.hoursPerDay();
    timetablesOf = new int[members.size()][];
    boundIn = new int[members.size()];
    for (int member = 0; member < boundIn.length; member++) {
      List<Integer> own = members.lessonsOf(member);
      boundIn[member] = (int) rule.bound().stream().filter(own::contains).count();
      timetablesOf[member] =
          IntStream.range(0, rule.among().size())
              .filter(index -> !Collections.disjoint(own, rule.among().get(index)))
              .toArray();
    }
    starting = new int[rule.among().size()][week.periodCount()];
    startHours = new long[starting.length][week.dayCount()];
    boundAt = new int[week.periodCount()];
    boundHours = new long[week.dayCount()];
    enclosedOn = new int[week.dayCount()];
  }

  @Override
  public void update(int member, int start, int sign) {
    int day = start / hours;
    long hour = 1L << (start - day * hours);
    for (int timetable : timetablesOf[member]) {
      starting[timetable][start] += sign;
      startHours[timetable][day] &= ~hour;
      startHours[timetable][day] |= starting[timetable][start] > 0 ? hour : 0;
    }
    boundAt[start] += sign * boundIn[member];
    boundHours[day] = (boundHours[day] & ~hour) | (boundAt[start] > 0 ? hour : 0);
    sum -= enclosedOn[day];
    enclosedOn[day] = boundHours[day] == 0 ? 0 : enclosed(day);
    sum += enclosedOn[day];
  }

  private int enclosed(int day) {
    long inner = 0;
    for (long[] byDay : startHours) {
      long used = byDay[day];
      inner |= used == 0 ? 0 : (Long.highestOneBit(used) - 1) & -(Long.lowestOneBit(used) << 1);
    }
    int count = 0;
    for (long left = inner & boundHours[day]; left != 0; left &= left - 1) {
      count += boundAt[day * hours + Long.numberOfTrailingZeros(left)];
    }
    return count;
  }

  @Override
  public long value() {
    return sum;
  }

  @Override
  public boolean isBrokenLocally() {
    return true;
  }
}
