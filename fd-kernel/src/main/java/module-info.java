import org.jspecify.annotations.NullMarked;

/** The solver: domains, propagation, search, and the discovery and checking of pruners. */
@NullMarked
module org.gleis.kernel {
  requires transitive org.gleis.api;
  requires com.google.common;

  exports org.gleis.kernel.config;

  uses org.gleis.api.spi.NamedConstraint;
  uses org.gleis.api.spi.PropagatorProvider;
}
