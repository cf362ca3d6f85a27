import org.jspecify.annotations.NullMarked;

/** The solver: domains, propagation, search, and the discovery and checking of pruners. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are compiled after this one.
module org.gleis.kernel {
  requires transitive org.gleis.api;
  requires com.google.common;

  exports org.gleis.kernel;
  exports org.gleis.kernel.config;
  exports org.gleis.kernel.conformance;
  exports org.gleis.kernel.text to
      org.gleis.timetabling,
      org.gleis.cli;

  uses org.gleis.api.spi.NamedConstraint;
  uses org.gleis.api.spi.PropagatorProvider;
  uses org.gleis.api.spi.SearchProvider;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.kernel.basic.AbsolutePruner,
      org.gleis.kernel.basic.AllDifferentExceptPruner,
      org.gleis.kernel.basic.AllDifferentPruner,
      org.gleis.kernel.basic.ArithmeticPruner,
      org.gleis.kernel.basic.BinPackingBoundPruner,
      org.gleis.kernel.basic.BinPackingPruner,
      org.gleis.kernel.basic.BinPackingSumsPruner,
      org.gleis.kernel.basic.CardinalityPruner,
      org.gleis.kernel.basic.ChannelPruner,
      org.gleis.kernel.basic.CircuitDominatorsPruner,
      org.gleis.kernel.basic.CircuitPruner,
      org.gleis.kernel.basic.ClausePruner,
      org.gleis.kernel.basic.ComparisonPruner,
      org.gleis.kernel.basic.CumulativePruner,
      org.gleis.kernel.basic.DefinitionPruner,
      org.gleis.kernel.basic.DisjunctivePruner,
      org.gleis.kernel.basic.ElementPruner,
      org.gleis.kernel.basic.ExtremumPruner,
      org.gleis.kernel.basic.InversePruner,
      org.gleis.kernel.basic.LexicographicPruner,
      org.gleis.kernel.basic.LinearIndexPruner,
      org.gleis.kernel.basic.LinearPruner,
      org.gleis.kernel.basic.MemberPruner,
      org.gleis.kernel.basic.OccurrencesPruner,
      org.gleis.kernel.basic.OptionalCumulativePruner,
      org.gleis.kernel.basic.OrderingPruner,
      org.gleis.kernel.basic.ParityPruner,
      org.gleis.kernel.basic.QuotientPruner,
      org.gleis.kernel.basic.RectanglesPruner,
      org.gleis.kernel.basic.RegularPruner,
      org.gleis.kernel.basic.ReifiedPruner,
      org.gleis.kernel.basic.TablePruner,
      org.gleis.kernel.basic.TrackPruner,
      org.gleis.kernel.basic.ValuePrecedencePruner;
}
