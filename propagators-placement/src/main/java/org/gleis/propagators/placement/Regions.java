package org.gleis.propagators.placement;

import org.gleis.api.spi.DomainView;

/**
 * The forbidden regions of one rectangle: for each other rectangle, the origins at which it is hit
 * wherever it lies. All ends are inclusive.
 */
final class Regions {
  final int[] owner;
  final int[] left;
  final int[] right;
  final int[] bottom;
  final int[] top;
  int count;

  Regions(int capacity) {
    owner = new int[capacity];
    left = new int[capacity];
    right = new int[capacity];
    bottom = new int[capacity];
    top = new int[capacity];
  }

  /** Collects the regions, cut to the rectangle's bounds and to a range of x. */
  void collect(Plane plane, DomainView domains, int rectangle, int fromX, int toX) {
    Axis x = plane.x();
    Axis y = plane.y();
    int width = domains.min(x.sizes[rectangle]);
    int height = domains.min(y.sizes[rectangle]);
    int fromY = domains.min(y.origins[rectangle]);
    int toY = domains.max(y.origins[rectangle]);
    count = 0;
    for (int other = 0; other < plane.size(); other++) {
      long firstX = Math.max(fromX, x.firstHit(domains, other, width));
      if (firstX > toX || other == rectangle) {
        continue;
      }
      long lastX = Math.min(toX, x.lastHit(domains, other));
      if (firstX > lastX) {
        continue;
      }
      long firstY = Math.max(fromY, y.firstHit(domains, other, height));
      long lastY = Math.min(toY, y.lastHit(domains, other));
      if (firstY <= lastY && plane.isSolid(domains, other)) {
        owner[count] = other;
        left[count] = (int) firstX;
        right[count] = (int) lastX;
        bottom[count] = (int) firstY;
        top[count++] = (int) lastY;
      }
    }
  }
}
