package org.gleis.api.spi;

import org.gleis.api.Stability;

/** A reason that an {@link Explainer} fills in after the event. Not to be kept. */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Explanation extends Reason {
  /** The domains as they were just before the update or failure. */
  DomainView before();

  /**
   * For {@code setMin} and {@code setMax}, the bound to justify: it cuts off at least one value of
   * {@link #before}, and may be weaker than the one that was set. For {@code fix} and {@code
   * remove}, their value. Otherwise it has no meaning.
   */
  long value();
}
