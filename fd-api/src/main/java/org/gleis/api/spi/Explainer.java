package org.gleis.api.spi;

import org.gleis.api.Stability;

/**
 * Builds a reason when a conflict needs it, which most updates never do.
 *
 * <p>It may be called any number of times until the search backtracks over the update, and the
 * propagator may have run again meanwhile. So it works from the cue, from {@link
 * Explanation#before} and from state that later runs leave alone, such as a stack whose height is a
 * {@link TrailedInt}. It changes no trailed state.
 */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Explainer {
  /** States the facts behind the update or failure that was given {@code cue}. */
  void explain(long cue, Explanation explanation);
}
