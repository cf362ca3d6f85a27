package org.gleis.api.spi;

import org.gleis.api.Stability;

/**
 * The positions, in a watched list, of the variables that had the event and were not yet polled.
 *
 * <p>At the first run every position is pending, whether or not it had the event. The propagator's
 * own updates count too, at once. Backtracking empties the set, so a run that does not fail has to
 * poll until it is empty, or else return {@link Outcome#DONE} with only its own updates pending.
 */
@Stability(Stability.Level.STABLE_FOR_CALLERS)
public interface Changes {
  /** Takes one pending position, or gives -1 if there is none. */
  int poll();
}
