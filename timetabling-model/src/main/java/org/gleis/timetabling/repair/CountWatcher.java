package org.gleis.timetabling.repair;

import java.util.Arrays;
import java.util.List;
import org.gleis.timetabling.school.Count;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;

/** Counts the lessons that touch each bin of a {@link Count}. */
final class CountWatcher extends Watcher {
  private final int[][][][] touched;
  private final int[] counts;
  private final int min;
  private final int max;
  private final boolean allowEmpty;
  private final int[] reach;
  private final boolean binsAreDaily;
  private int surplus;
  private int shortfall;
  private int remaining;

  /**
   * Watches the count.
   *
   * @param touched by member, lesson and start, the bins that the lesson touches
   */
  CountWatcher(Rule rule, int[] units, int[][][][] touched, boolean binsAreDaily) {
    super(rule, units);
    Count count = (Count) rule.condition();
    this.touched = touched;
    this.binsAreDaily = binsAreDaily;
    counts = new int[count.bins().size()];
    min = count.min();
    max = count.max();
    allowEmpty = count.allowEmpty();
    shortfall = counts.length * missing(0);
    reach = new int[units.length];
    for (int member = 0; min > 0 && member < units.length; member++) {
      for (int[][] byStart : touched[member]) {
        reach[member] += Arrays.stream(byStart).mapToInt(bins -> bins.length).max().orElse(0);
      }
      remaining += reach[member];
    }
  }

  /** The bins that a lesson of this length touches from each start. */
  static int[][] touchedBins(List<Periods> bins, int length, int periods) {
    int[][] byStart = new int[periods][];
    int[] found = new int[bins.size()];
    for (int start = 0; start < periods; start++) {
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
  void update(int member, int start, int sign) {
    remaining -= sign * reach[member];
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
  int value() {
    return hard ? surplus + Math.max(0, shortfall - remaining) : charged(surplus + shortfall);
  }

  @Override
  boolean isBrokenLocally() {
    return surplus > 0 && binsAreDaily;
  }
}
