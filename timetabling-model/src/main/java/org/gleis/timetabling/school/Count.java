package org.gleis.timetabling.school;

import java.util.List;

/**
 * Bounds on how many of the lessons touch each of some sets of periods, such as each day. Each
 * lesson too many or too few in a set is a deviation.
 *
 * @param lessons the lessons counted
 * @param bins the sets of periods
 * @param min the fewest lessons in a set
 * @param max the most lessons in a set
 * @param allowEmpty whether a set with no lesson is exempt from the minimum
 */
public record Count(List<Integer> lessons, List<Periods> bins, int min, int max, boolean allowEmpty)
    implements Condition {
  public Count {
    lessons = List.copyOf(lessons);
    bins = List.copyOf(bins);
  }

  /** At most {@code max} of the lessons on each day. */
  public static Count maxDaily(List<Integer> lessons, Week week, int max) {
    return new Count(lessons, week.eachDay(), 0, max, true);
  }

  /** The deviation of one set that {@code count} lessons touch. */
  public int deviation(int count) {
    return count == 0 && allowEmpty ? 0 : Math.max(0, Math.max(min - count, count - max));
  }
}
