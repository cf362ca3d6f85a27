package org.gleis.propagators.track;

import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Proposition 2 of Marte (2001): no task covers a slot that some rail cannot cover. */
public final class SupplyPruner extends TrackPruner {
  public SupplyPruner() {
    super("supply", Priority.NORMAL);
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new SupplyPropagator(new Layout(constraint), setup);
  }
}
