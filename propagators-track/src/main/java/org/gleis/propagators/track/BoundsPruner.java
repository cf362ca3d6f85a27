package org.gleis.propagators.track;

import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Proposition 1 of Marte (2001): no task reaches beyond the span that all rails can cover. */
public final class BoundsPruner extends TrackPruner {
  public BoundsPruner() {
    super("bounds", Priority.HIGH);
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new BoundsPropagator(new Layout(constraint), setup);
  }
}
