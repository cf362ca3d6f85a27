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
 * <p>Explaining is optional. When the solver learns from conflicts, an update with no reason is put
 * down to the domains of the whole scope. A shorter {@link Reason} makes the lesson more general:
 *
 * <pre>{@code
 * domains.because().atLeast(x, domains.min(x));
 * domains.setMin(y, domains.min(x) + 1L);
 * }</pre>
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Domains extends DomainView {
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

  /** Whether this run's reasons are recorded. If not, work that only builds one can be skipped. */
  default boolean explains() {
    return false;
  }

  /**
   * Starts the reason for the next update of this run, or for {@link Outcome#FAILED} if no update
   * follows. That one call uses it up, even if it removes nothing.
   */
  default Reason because() {
    return IgnoredReason.INSTANCE;
  }

  /**
   * Like {@link #because()}, but the reason is built only if a conflict needs it.
   *
   * @param explainer builds it; keep it in a field, so that nothing is allocated
   * @param cue handed to the explainer, to tell it which inference is meant
   */
  default void because(Explainer explainer, long cue) {}
}
