package org.gleis.timetabling.spi;

import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * A Boolean variable or its negation.
 *
 * @param variable a variable within 0 and 1
 * @param positive whether the bit is true if the variable is 1, or if it is 0
 */
@Stability(Stability.Level.STABLE)
public record Bit(IntVar variable, boolean positive) {
  /** The negation. */
  public Bit not() {
    return new Bit(variable, !positive);
  }

  /** Whether it is the constant true. */
  public boolean isTrue() {
    return positive ? variable.declared().min() == 1 : variable.declared().max() == 0;
  }

  /** Whether it is the constant false. */
  public boolean isFalse() {
    return positive ? variable.declared().max() == 0 : variable.declared().min() == 1;
  }
}
