package org.gleis.timetabling.spi;

import org.gleis.api.Stability;

/** How far two lessons are from a relation. Best a record, since equal ones are merged. */
@Stability(Stability.Level.STABLE)
@FunctionalInterface
public interface PairMeasure {
  /** The deviation of lessons with these starts and lengths. */
  int deviation(int start1, int length1, int start2, int length2);

  /** Whether the two days alone decide the deviation. */
  default boolean dependsOnDaysOnly() {
    return false;
  }

  /** Whether lessons on different days never deviate. */
  default boolean holdsAcrossDays() {
    return false;
  }

  /** Whether one lesson leaves the other so few starts that the two best move as one. */
  default boolean isTight() {
    return false;
  }
}
