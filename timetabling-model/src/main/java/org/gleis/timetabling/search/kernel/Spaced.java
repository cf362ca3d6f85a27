package org.gleis.timetabling.search.kernel;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.timetabling.spi.PairMeasure;

/**
 * Two starts, or two days, keep a distance, unless they are excused.
 *
 * @param first that of one lesson
 * @param second that of the other
 * @param distance what they keep
 * @param excuse a Boolean that frees them if it is 1
 */
public record Spaced(IntVar first, IntVar second, Distance distance, IntVar excuse)
    implements Constraint {
  /**
   * A measure on two lessons of given lengths.
   *
   * @param valuesPerDay how many values of the variables make a day
   * @param periodsPerValue 1 if the variables are starts, and a day's periods if they are days
   * @param tolerance the largest deviation that passes
   */
  public record Distance(
      PairMeasure measure,
      int valuesPerDay,
      int periodsPerValue,
      int firstLength,
      int secondLength,
      int tolerance) {
    int deviation(int first, int second) {
      return measure.deviation(
          first * periodsPerValue, firstLength, second * periodsPerValue, secondLength);
    }

    boolean allows(int first, int second) {
      return deviation(first, second) <= tolerance;
    }
  }

  @Override
  public List<IntVar> scope() {
    return List.of(first, second, excuse);
  }

  @Override
  public boolean holds(Assignment values) {
    return values.value(excuse) == 1 || distance.allows(values.value(first), values.value(second));
  }
}
