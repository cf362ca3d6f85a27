import org.jspecify.annotations.NullMarked;

/** The {@code edge-finding.*} and {@code flow.*} pruners. */
@NullMarked
module org.gleis.propagators.scheduling {
  requires org.gleis.api;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.propagators.scheduling.edgefinding.CumulativePruner,
      org.gleis.propagators.scheduling.edgefinding.DisjunctivePruner,
      org.gleis.propagators.scheduling.edgefinding.NotFirstLastPruner,
      org.gleis.propagators.scheduling.edgefinding.OptionalCumulativePruner,
      org.gleis.propagators.scheduling.edgefinding.OptionalDisjunctivePruner,
      org.gleis.propagators.scheduling.edgefinding.PrecedencesPruner,
      org.gleis.propagators.scheduling.flow.AllDifferentExceptPruner,
      org.gleis.propagators.scheduling.flow.AllDifferentPruner,
      org.gleis.propagators.scheduling.flow.CardinalityPruner,
      org.gleis.propagators.scheduling.flow.CircuitPruner,
      org.gleis.propagators.scheduling.flow.OccurrencesPruner;
}
