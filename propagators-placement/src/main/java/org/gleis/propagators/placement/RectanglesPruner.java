package org.gleis.propagators.placement;

import java.util.Optional;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.spi.Priority;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.Sampler;
import org.gleis.api.spi.Setup;

/**
 * The value sweep (Beldiceanu, "Sweep as a Generic Pruning Technique", 2000): a coordinate of an
 * origin goes if, whatever the other coordinate, some other rectangle is bound to be hit.
 */
public final class RectanglesPruner implements PropagatorProvider<Rectangles> {
  @Override
  public String id() {
    return "sweep.rectangles";
  }

  @Override
  public Class<Rectangles> constraintType() {
    return Rectangles.class;
  }

  @Override
  public Priority priority() {
    return Priority.NORMAL;
  }

  @Override
  public boolean accepts(Rectangles constraint) {
    return constraint.rectangles().size() > 1;
  }

  @Override
  public Propagator create(Rectangles constraint, Setup setup) {
    Plane plane = new Plane(constraint);
    if (GridSweep.suits(plane)) {
      return new GridSweep(plane, setup);
    }
    Plane turned = plane.transposed();
    return GridSweep.suits(turned) ? new GridSweep(turned, setup) : new LineSweep(plane, setup);
  }

  @Override
  public Optional<Rectangles> sample(Sampler sampler) {
    return Optional.of(RectangleSamples.any(sampler));
  }
}
