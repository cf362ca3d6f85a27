package org.gleis.propagators.placement;

import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Rectangles.Rectangle;
import org.gleis.api.spi.DomainView;

/**
 * The rectangles of a constraint, by axis.
 *
 * @param x one axis
 * @param y the other
 * @param strict whether a rectangle with no area counts
 */
record Plane(Axis x, Axis y, boolean strict) {
  Plane(Rectangles constraint) {
    this(
        new Axis(constraint.rectangles().stream().map(Rectangle::x).toList()),
        new Axis(constraint.rectangles().stream().map(Rectangle::y).toList()),
        constraint.strict());
  }

  Plane transposed() {
    return new Plane(y, x, strict);
  }

  int size() {
    return x.origins.length;
  }

  /** Whether the rectangle is sure to keep others out. */
  boolean isSolid(DomainView domains, int rectangle) {
    return strict || (domains.min(x.sizes[rectangle]) > 0 && domains.min(y.sizes[rectangle]) > 0);
  }
}
