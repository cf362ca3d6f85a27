package org.gleis.propagators.track;

import java.util.Optional;
import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/** Proposition 3 of Marte (2001): no rail has to cover more slots than another can. */
public final class LoadPruner implements PropagatorProvider<Track> {
  @Override
  public String id() {
    return "track.load";
  }

  @Override
  public Class<Track> constraintType() {
    return Track.class;
  }

  @Override
  public Priority priority() {
    return Priority.LOW;
  }

  @Override
  public boolean accepts(Track constraint) {
    return !constraint.rails().isEmpty();
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new LoadPropagator(new Layout(constraint), setup);
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    return Optional.of(TrackSamples.any(sampler));
  }
}
