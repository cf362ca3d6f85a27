import org.jspecify.annotations.NullMarked;

/** The {@code sweep.*} pruners. */
@NullMarked
module org.gleis.propagators.placement {
  requires org.gleis.api;

  provides org.gleis.api.spi.PropagatorProvider with
      org.gleis.propagators.placement.RectanglesPruner;
}
