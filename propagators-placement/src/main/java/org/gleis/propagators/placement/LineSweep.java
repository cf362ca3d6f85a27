package org.gleis.propagators.placement;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;

/**
 * The sweep for any domains and sizes. A line moves along one axis from one edge of a forbidden
 * region to the next, and a tree tells whether the regions under it cover the other coordinate's
 * domain: O(n log n) for a rectangle. Only rectangles that a change can affect are swept again.
 */
final class LineSweep implements Propagator {
  private final Plane plane;
  private final Plane turned;
  private final SweepReason xReason;
  private final SweepReason yReason;
  private final Changes changes;
  private final Worklist changed;
  private final Worklist stale;
  private final Regions regions;
  private final CoverTree status;
  private final long[] events;
  private final int[] edges;
  private int edgeCount;

  LineSweep(Plane plane, Setup setup) {
    this.plane = plane;
    turned = plane.transposed();
    xReason = new SweepReason(plane);
    yReason = new SweepReason(turned);
    changes =
        setup.watch(
            Stream.of(plane.x().origins, plane.y().origins, plane.x().sizes, plane.y().sizes)
                .flatMap(Arrays::stream)
                .toList(),
            Event.DOMAIN);
    int size = plane.size();
    changed = new Worklist(size);
    stale = new Worklist(size);
    regions = new Regions(size);
    status = new CoverTree(2 * size + 2);
    events = new long[2 * size];
    edges = new int[2 * size + 2];
  }

  @Override
  public Outcome propagate(Domains domains) {
    stale.clear();
    for (int position = changes.poll(); position >= 0; position = changes.poll()) {
      changed.add(position % plane.size());
    }
    int widest = 0;
    int tallest = 0;
    for (int rectangle = 0; rectangle < plane.size(); rectangle++) {
      widest = Math.max(widest, domains.min(plane.x().sizes[rectangle]));
      tallest = Math.max(tallest, domains.min(plane.y().sizes[rectangle]));
    }
    for (int moved = changed.poll(); moved >= 0; moved = changed.poll()) {
      stale.add(moved);
      if (plane.x().firstHit(domains, moved, widest) <= plane.x().lastHit(domains, moved)
          && plane.y().firstHit(domains, moved, tallest) <= plane.y().lastHit(domains, moved)) {
        markNeighbours(domains, moved);
      }
    }
    for (int rectangle = stale.poll(); rectangle >= 0; rectangle = stale.poll()) {
      if (plane.isSolid(domains, rectangle)
          && !(sweep(plane, xReason, domains, rectangle)
              && (regions.count == 0 || sweep(turned, yReason, domains, rectangle)))) {
        return Outcome.FAILED;
      }
    }
    return Outcome.DONE;
  }

  private void markNeighbours(Domains domains, int moved) {
    for (int rectangle = 0; rectangle < plane.size(); rectangle++) {
      if (!stale.contains(rectangle)
          && canHit(plane.x(), domains, rectangle, moved)
          && canHit(plane.y(), domains, rectangle, moved)) {
        stale.add(rectangle);
      }
    }
  }

  private static boolean canHit(Axis axis, Domains domains, int rectangle, int other) {
    IntVar origin = axis.origins[rectangle];
    long first = axis.firstHit(domains, other, domains.min(axis.sizes[rectangle]));
    return Math.max(first, domains.min(origin))
        <= Math.min(axis.lastHit(domains, other), domains.max(origin));
  }

  private boolean sweep(Plane view, SweepReason reason, Domains domains, int rectangle) {
    IntVar x = view.x().origins[rectangle];
    regions.collect(view, domains, rectangle, domains.min(x), domains.max(x));
    if (regions.count == 0 || !resetStatus(domains, view.y().origins[rectangle])) {
      return true;
    }
    int eventCount = 0;
    for (int i = 0; i < regions.count; i++) {
      events[eventCount++] = (long) regions.left[i] << Integer.SIZE | i;
      events[eventCount++] = (regions.right[i] + 1L) << Integer.SIZE | i;
    }
    Arrays.sort(events, 0, eventCount);
    for (int i = 0; i + 1 < eventCount; i++) {
      int at = (int) (events[i] >> Integer.SIZE);
      int next = (int) (events[i + 1] >> Integer.SIZE);
      int region = (int) events[i];
      int change = at == regions.left[region] ? 1 : -1;
      status.add(cellAt(regions.bottom[region]), cellAt(regions.top[region] + 1), change);
      if (at < next && status.isCovered() && !reason.remove(domains, rectangle, at, next - 1)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Cuts y into cells at the regions' edges; a cell with no value of y counts as covered. Gives
   * false if no region reaches one of y's bounds, so that nothing can be removed.
   */
  private boolean resetStatus(Domains domains, IntVar y) {
    for (int i = 0; i < regions.count; i++) {
      edges[2 * i] = regions.bottom[i];
      edges[2 * i + 1] = regions.top[i] + 1;
    }
    Arrays.sort(edges, 0, 2 * regions.count);
    if (edges[0] > domains.min(y) || edges[2 * regions.count - 1] <= domains.max(y)) {
      return false;
    }
    edgeCount = 1;
    for (int i = 1; i < 2 * regions.count; i++) {
      if (edges[i] != edges[edgeCount - 1]) {
        edges[edgeCount++] = edges[i];
      }
    }
    status.reset(edgeCount - 1);
    for (int cell = 0; cell < edgeCount - 1; cell++) {
      if (domains.next(y, edges[cell] - 1) >= edges[cell + 1]) {
        status.add(cell, cell + 1, 1);
      }
    }
    return true;
  }

  private int cellAt(int edge) {
    return Arrays.binarySearch(edges, 0, edgeCount, edge);
  }
}
