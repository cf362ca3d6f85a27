package org.gleis.propagators.track;

import java.util.Optional;
import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Proposition 2 of Marte (2001): no task covers a slot that some rail cannot cover. */
public final class SupplyPruner implements PropagatorProvider<Track> {
  @Override
  public String id() {
    return "track.supply";
  }

  @Override
  public Class<Track> constraintType() {
    return Track.class;
  }

  @Override
  public Priority priority() {
    return Priority.NORMAL;
  }

  @Override
  public boolean accepts(Track constraint) {
    return !constraint.rails().isEmpty();
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new SupplyPropagator(new Layout(constraint), setup);
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    return Optional.of(TrackSamples.any(sampler));
  }
}
