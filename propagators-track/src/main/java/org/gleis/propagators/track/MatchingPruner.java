package org.gleis.propagators.track;

import java.util.Optional;
import org.gleis.api.constraint.Track;
import org.gleis.api.constraint.Track.Rail;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * Matches the slots of disjoint rails with each other, as for the {@code same} constraint
 * (Beldiceanu, Katriel and Thiel, "Filtering Algorithms for the Same Constraint", 2004), and those
 * of each exclusive group with each rail's.
 */
public final class MatchingPruner extends TrackPruner {
  public MatchingPruner() {
    super("matching", Priority.LOWEST);
  }

  @Override
  public boolean optIn() {
    return true;
  }

  @Override
  public boolean accepts(Track constraint) {
    Layout layout = new Layout(constraint);
    return constraint.rails().size() > 1
        && constraint.rails().stream().allMatch(Rail::disjoint)
        && layout.hasConstantLengths()
        && layout.span <= MatchingPropagator.MOST_SLOTS;
  }

  @Override
  public Propagator create(Track constraint, Setup setup) {
    return new MatchingPropagator(new Layout(constraint), setup);
  }

  @Override
  public Optional<Track> sample(Sampler sampler) {
    return Optional.of(TrackSamples.timetable(sampler));
  }
}
