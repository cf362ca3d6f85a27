package org.gleis.api.spi;

import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The remaining values of the variables in a propagator's scope, and the ways to remove some.
 *
 * <p>An update returns {@code false} if it would leave no value. The domain then stays as it was,
 * so reads remain safe, and the run has failed whatever it returns: a propagator may ignore the
 * result, or stop early. Updates take {@code long}, so that a sum of bounds need not be narrowed.
 *
 * <p>Every variable can have holes, however wide it is. To visit its values:
 *
 * <pre>{@code
 * for (int v = domains.min(x); v <= domains.max(x); v = domains.next(x, v)) { ... }
 * }</pre>
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Domains {
  /** The smallest remaining value, which is the value of a fixed variable. */
  int min(IntVar variable);

  /** The largest remaining value. */
  int max(IntVar variable);

  /** The number of remaining values. */
  long size(IntVar variable);

  /** Whether one value is left. */
  boolean isFixed(IntVar variable);

  /** Whether {@code value} remains. */
  boolean contains(IntVar variable, long value);

  /** The smallest remaining value above {@code value}, or {@link Integer#MAX_VALUE}. */
  int next(IntVar variable, int value);

  /** The largest remaining value below {@code value}, or {@link Integer#MIN_VALUE}. */
  int previous(IntVar variable, int value);

  /** The last value of the unbroken run of remaining values that holds {@code value}. */
  int runEnd(IntVar variable, int value);

  /** 64 values at once: bit {@code i} is set if {@code from + i} remains. */
  long bits(IntVar variable, int from);

  /** Removes the values below {@code min}. */
  boolean setMin(IntVar variable, long min);

  /** Removes the values above {@code max}. */
  boolean setMax(IntVar variable, long max);

  /** Removes every value but {@code value}. */
  boolean fix(IntVar variable, long value);

  /** Removes {@code value}. */
  boolean remove(IntVar variable, long value);

  /** Removes the values from {@code min} to {@code max}, both included; none if min is larger. */
  boolean removeRange(IntVar variable, long min, long max);

  /** Removes {@code from + i} for each bit {@code i} that is set in {@code bits}. */
  boolean removeBits(IntVar variable, int from, long bits);
}
