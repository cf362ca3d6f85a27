package org.gleis.propagators.track;

import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * Proposition 4 of Marte (2001): the only task of its rail that can cover a slot of the cover has
 * to.
 */
public final class CoverPruner extends TrackPruner {
  public CoverPruner() {
    super("cover", Priority.LOW);
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new CoverPropagator(new Layout(constraint), setup);
  }
}
