package org.gleis.api.spi;

import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * The source of all choices in a sample instance. The conformance checker replays the choices with
 * smaller ones to shrink a failure, so a sample must use no other randomness.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Sampler {
  /** A number from {@code min} to {@code max}, both included. It shrinks towards {@code min}. */
  int between(int min, int max);

  /** A coin toss. It shrinks towards {@code false}. */
  default boolean flip() {
    return between(0, 1) == 1;
  }

  /**
   * A variable over some of the values from {@code min} to {@code max}. It may have holes, be
   * fixed, or be one that was drawn before.
   */
  IntVar variable(int min, int max);

  /** A new variable over exactly {@code values}. */
  IntVar variable(ValueSet values);

  /** {@code count} draws of {@link #variable(int, int)}. */
  List<IntVar> variables(int count, int min, int max);
}
