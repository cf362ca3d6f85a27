import org.jspecify.annotations.NullMarked;

/** All that a plugin author sees: variables, constraints as data, and the propagator SPI. */
@NullMarked
module org.gleis.api {
  requires transitive org.jspecify;

  exports org.gleis.api;
  exports org.gleis.api.constraint;
  exports org.gleis.api.spi;
}
