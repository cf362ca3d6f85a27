import org.jspecify.annotations.NullMarked;

/** The solver: domains, propagation, search, and the discovery and checking of pruners. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are compiled after this one.
module org.gleis.kernel {
  requires transitive org.gleis.api;
  requires com.google.common;

  exports org.gleis.kernel.config;
  exports org.gleis.kernel.conformance;
  exports org.gleis.kernel.text to
      org.gleis.timetabling,
      org.gleis.cli;

  uses org.gleis.api.spi.NamedConstraint;
  uses org.gleis.api.spi.PropagatorProvider;
}
