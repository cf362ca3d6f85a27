package org.gleis.api.spi;

import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Facts about the scope that, with the constraint, imply an update or a failure.
 *
 * <p>Every fact has to be true just before the update. Nothing else is taken for granted but the
 * declared values: if the inference rests on the pruned variable's own bounds, state them. The
 * reason for {@code removeRange} or {@code removeBits} has to rule out each remaining value that
 * the call removes. Facts about constants cost nothing, and the weakest facts that suffice are the
 * best.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Reason {
  /** States {@code variable >= min}. */
  Reason atLeast(IntVar variable, long min);

  /** States {@code variable <= max}. */
  Reason atMost(IntVar variable, long max);

  /** States {@code variable = value}. */
  Reason equal(IntVar variable, long value);

  /** States that no value from {@code min} to {@code max} remains; nothing if min is larger. */
  Reason notIn(IntVar variable, long min, long max);

  /** States the bounds and holes that {@code variable} has just before the update. */
  Reason domain(IntVar variable);

  /** States {@code variable != value}. */
  default Reason notEqual(IntVar variable, long value) {
    return notIn(variable, value, value);
  }
}
