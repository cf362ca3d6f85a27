package org.gleis.propagators.track;

import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/** Proposition 3 of Marte (2001): no rail has to cover more slots than another can. */
public final class LoadPruner extends TrackPruner {
  public LoadPruner() {
    super("load", Priority.LOW);
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new LoadPropagator(new Layout(constraint), setup);
  }
}
