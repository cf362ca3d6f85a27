package org.gleis.propagators.track;

import java.util.Optional;
import org.gleis.api.constraint.Track;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;

/** What the providers of this family share. */
abstract class TrackPruner implements PropagatorProvider<Track> {
  private final String name;
  private final Priority priority;

  TrackPruner(String name, Priority priority) {
    this.name = name;
    this.priority = priority;
  }

  @Override
  public final String id() {
    return "track." + name;
  }

  @Override
  public final Class<Track> constraintType() {
    return Track.class;
  }

  @Override
  public final Priority priority() {
    return priority;
  }

  @Override
  public boolean accepts(Track constraint) {
    return !constraint.rails().isEmpty();
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    return Optional.of(TrackSamples.any(sampler));
  }
}
