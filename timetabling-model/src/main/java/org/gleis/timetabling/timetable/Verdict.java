package org.gleis.timetabling.timetable;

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

  /** The sum of the deviations from hard conditions; an unplaced lesson counts 1. */
  public long hard() {
    return violations.stream().filter(Violation::isHard).mapToLong(Violation::deviation).sum();
  }

  /** The weighted sum of the deviations from soft rules, to six decimals. */
  public double soft() {
    return Math.rint(violations.stream().mapToDouble(Violation::cost).sum() * 1e6) / 1e6;
  }
}
