import org.jspecify.annotations.NullMarked;

/** The {@code track.*} pruners. */
@NullMarked
module org.gleis.propagators.track {
  requires org.gleis.api;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.propagators.track.BoundsPruner,
      org.gleis.propagators.track.CoverPruner,
      org.gleis.propagators.track.LoadPruner,
      org.gleis.propagators.track.MatchingPruner,
      org.gleis.propagators.track.SupplyPruner;
}
