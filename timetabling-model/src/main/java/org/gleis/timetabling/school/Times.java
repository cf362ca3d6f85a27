package org.gleis.timetabling.school;

import java.util.List;

/**
 * Lessons keep to some periods.
 *
 * @param lessons the lessons bound
 * @param allowed the periods wanted
 * @param everyHour whether each period covered elsewhere is a deviation, or each start elsewhere
 */
public record Times(List<Integer> lessons, Periods allowed, boolean everyHour)
    implements Condition {
  public Times {
    lessons = List.copyOf(lessons);
  }

  /** The deviation of one lesson. */
  public int deviation(int start, int length) {
    int bound = everyHour ? length : 1;
    return bound - allowed.countIn(start, bound);
  }
}
