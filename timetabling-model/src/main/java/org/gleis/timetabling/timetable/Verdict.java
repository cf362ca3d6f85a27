package org.gleis.timetabling.timetable;

import com.google.common.math.LongMath;
import java.util.List;

/**
 * What the checker found.
 *
 * @param violations all that is wrong, hard or soft
 */
public record Verdict(List<Violation> violations) {
  public Verdict {
    violations = List.copyOf(violations);
  }

  public boolean isValid() {
    return hard() == 0;
  }

  /**
   * The weighted sum of the deviations from hard conditions. An unplaced lesson counts 1, unless it
   * belongs to a course of a ranked school.
   */
  public long hard() {
    return violations.stream().mapToLong(Violation::hardCost).reduce(0, LongMath::saturatedAdd);
  }

  /** The weighted sum of the deviations from soft rules, to six decimals. */
  public double soft() {
    return Math.rint(violations.stream().mapToDouble(Violation::cost).sum() * 1e6) / 1e6;
  }
}
