package org.gleis.timetabling.constraints;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.timetabling.school.Spacing;
import org.gleis.timetabling.school.Week;

/**
 * Two starts keep a distance, unless they are excused.
 *
 * @param first the start of one lesson
 * @param second the start of the other
 * @param distance what they keep
 * @param excuse a Boolean that frees them if it is 1
 */
public record Spaced(IntVar first, IntVar second, Distance distance, IntVar excuse)
    implements Constraint {
  /**
   * A relation between two lessons of given lengths.
   *
   * @param tolerance the largest deviation from it that passes
   */
  public record Distance(
      Week week, Spacing relation, int amount, int firstLength, int secondLength, int tolerance) {
    int deviation(int first, int second) {
      return relation.deviation(week, amount, first, firstLength, second, secondLength);
    }

    boolean allows(int first, int second) {
      return deviation(first, second) <= tolerance;
    }

    Distance tolerating(int deviation) {
      return new Distance(week, relation, amount, firstLength, secondLength, deviation);
    }

    /** Whether lessons on different days always pass. */
    boolean bindsWithinDay() {
      return switch (relation) {
        case NO_OVERLAP,
            MIN_GAP,
            MAX_GAP,
            MIN_GAP_AFTER,
            ADJACENT_IF_SAME_DAY,
            BEFORE_IF_SAME_DAY ->
            true;
        default -> false;
      };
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
