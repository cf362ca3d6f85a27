package org.gleis.timetabling.rule.count;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.spi.Members;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Watcher;
import org.gleis.timetabling.spi.Week;

/** Counts the lessons that touch each bin of a {@link Count}. */
final class CountWatcher implements Watcher {
  /** By member, lesson and start, the bins that the lesson touches. */
  private final int[][][][] touched;

  private final int[] counts;
  private final int min;
  private final int max;
  private final boolean allowEmpty;
  private final boolean isHard;
  private final boolean binsAreDaily;

  /** The most that each member can add to the counts. */
  private final int[] reach;

  /** Where each member is while it is placed. */
  private final int[] starts;

  private long surplus;
  private long shortfall;
  private int remaining;

  CountWatcher(Count count, Members members) {
    SchoolView school = members.school();
    Week week = school.week();
    counts = new int[count.bins().size()];
    min = count.min();
    max = count.max();
    allowEmpty = count.allowEmpty();
    isHard = members.isHard();
    shortfall = (long) counts.length * missing(0);
    touched = new int[members.size()][][][];
    reach = new int[members.size()];
    starts = new int[members.size()];
    for (int member = 0; member < touched.length; member++) {
      List<Integer> lessons = members.lessonsOf(member);
      touched[member] = new int[lessons.size()][][];
      for (int i = 0; i < lessons.size(); i++) {
        int length = school.lengthOf(lessons.get(i));
        int[][] byStart =
            members.shared(
                int[][].class,
                List.of(Count.class, count.bins(), length),
                () -> touchedBins(count.bins(), length, week));
        touched[member][i] = byStart;
        for (int start = 0, most = 0; min > 0 && start < byStart.length; start++) {
          reach[member] += Math.max(0, byStart[start].length - most);
          most = Math.max(most, byStart[start].length);
        }
      }
      remaining += reach[member];
    }
    boolean daily = true;
    for (Periods bin : count.bins()) {
      daily &= bin.isEmpty() || week.dayOf(bin.first()) == week.dayOf(bin.last());
    }
    binsAreDaily = daily;
  }

  /** The bins that a lesson of this length touches from each start. */
  private static int[][] touchedBins(List<Periods> bins, int length, Week week) {
    int[][] byStart = new int[week.periodCount()][];
    int[] found = new int[bins.size()];
    for (int start = 0; start < byStart.length; start++) {
      int count = 0;
      for (int bin = 0; bin < found.length; bin++) {
        if (bins.get(bin).countIn(start, length) > 0) {
          found[count++] = bin;
        }
      }
      byStart[start] = Arrays.copyOf(found, count);
    }
    return byStart;
  }

  private int missing(int count) {
    return count == 0 && allowEmpty ? 0 : Math.max(0, min - count);
  }

  @Override
  public void update(int member, int start, int sign) {
    remaining -= sign * reach[member];
    starts[member] = start;
    for (int[][] byStart : touched[member]) {
      for (int bin : byStart[start]) {
        int old = counts[bin];
        int now = old + sign;
        counts[bin] = now;
        surplus += Math.max(old, now) > max ? sign : 0;
        if (min > 0) {
          shortfall += missing(now) - missing(old);
        }
      }
    }
  }

  @Override
  public long value() {
    return surplus + (isHard ? Math.max(0, shortfall - remaining) : shortfall);
  }

  /** A member is to blame in a bin that is too full, or if a minimum could use it elsewhere. */
  @Override
  public boolean mayBeToBlame(int member) {
    int needed = 0;
    for (int[][] byStart : touched[member]) {
      for (int bin : byStart[starts[member]]) {
        if (counts[bin] > max) {
          return true;
        }
        needed += counts[bin] <= min ? 1 : 0;
      }
    }
    return value() > surplus && (allowEmpty || needed < reach[member]);
  }

  @Override
  public boolean isBrokenLocally() {
    return surplus > 0 && binsAreDaily;
  }
}
