package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code quotient = floor(dividend / divisor)}, such as the day of a period.
 *
 * @param dividend what is divided
 * @param divisor a positive constant
 * @param quotient the result, rounded down
 */
@Stability(Stability.Level.STABLE)
public record Quotient(IntVar dividend, int divisor, IntVar quotient) implements Constraint {
  /** Refuses a divisor that is not positive. */
  public Quotient {
    if (divisor <= 0) {
      throw new IllegalArgumentException("the divisor " + divisor + " is not positive");
    }
  }

  @Override
  public List<IntVar> scope() {
    return List.of(dividend, quotient);
  }

  @Override
  public boolean holds(Assignment values) {
    return Math.floorDiv(values.value(dividend), divisor) == values.value(quotient);
  }
}
