package org.gleis.propagators.placement;

import org.gleis.api.IntVar;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Explainer;
import org.gleis.api.spi.Explanation;

/** Explains why values of x went: regions cover each y that the rectangle had left. */
final class SweepReason implements Explainer {
  private final Plane plane;
  private final Regions regions;

  SweepReason(Plane plane) {
    this.plane = plane;
    regions = new Regions(plane.size());
  }

  /**
   * Removes a range of a rectangle's x over which the same regions cover all of its y. The cue has
   * no room for the end of a range, so its reason is given for as far as regions cover.
   */
  boolean remove(Domains domains, int rectangle, int from, int to) {
    long cue = (long) from << Integer.SIZE | (long) rectangle << 1 | (from == to ? 0 : 1);
    domains.because(this, cue);
    return domains.removeRange(plane.x().origins[rectangle], from, to);
  }

  @Override
  public void explain(long cue, Explanation explanation) {
    DomainView before = explanation.before();
    int rectangle = (int) cue >>> 1;
    int from = (int) (cue >> Integer.SIZE);
    int limit = (cue & 1) == 0 ? from : before.max(plane.x().origins[rectangle]);
    regions.collect(plane, before, rectangle, from, limit);
    int width = before.min(plane.x().sizes[rectangle]);
    int height = before.min(plane.y().sizes[rectangle]);
    IntVar y = plane.y().origins[rectangle];
    explanation.atLeast(plane.x().sizes[rectangle], width);
    explanation.atLeast(plane.y().sizes[rectangle], height);
    explanation.atLeast(y, before.min(y)).atMost(y, before.max(y));
    for (int bottom = before.min(y); bottom != Integer.MAX_VALUE; ) {
      int region = bestCover(from, bottom);
      int top = before.previous(y, regions.top[region] + 1);
      plane.x().stateHit(explanation, regions.owner[region], width, from, regions.right[region]);
      plane.y().stateHit(explanation, regions.owner[region], height, bottom, top);
      bottom = before.next(y, top);
      if (bottom != Integer.MAX_VALUE) {
        explanation.notIn(y, top + 1L, bottom - 1L);
      }
    }
  }

  /** Of the regions over a point, the one that reaches farthest right, and then farthest up. */
  private int bestCover(int x, int y) {
    int best = -1;
    for (int i = 0; i < regions.count; i++) {
      if (regions.left[i] == x
          && regions.bottom[i] <= y
          && y <= regions.top[i]
          && (best < 0
              || regions.right[i] > regions.right[best]
              || (regions.right[i] == regions.right[best] && regions.top[i] > regions.top[best]))) {
        best = i;
      }
    }
    return best;
  }
}
