package org.gleis.propagators.track;

import java.util.Optional;
import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Proposition 1 of Marte (2001): no task reaches beyond the span that all rails can cover. */
public final class BoundsPruner implements PropagatorProvider<Track> {
  @Override
  public String id() {
    return "track.bounds";
  }

  @Override
  public Class<Track> constraintType() {
    return Track.class;
  }

  @Override
  public Priority priority() {
    return Priority.HIGH;
  }

  @Override
  public boolean accepts(Track constraint) {
    return !constraint.rails().isEmpty();
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new BoundsPropagator(new Layout(constraint), setup);
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    return Optional.of(TrackSamples.any(sampler));
  }
}
