package org.gleis.propagators.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Changes;
import org.gleis.api.spi.Domains;
import org.gleis.api.spi.Event;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Propagator;
import org.gleis.api.spi.Setup;
import org.gleis.api.spi.TrailedLongs;

/**
 * The sweep for rectangles of a few constant shapes whose x fits one word, as lessons in periods
 * and rooms do. It removes the same values as {@link LineSweep}. For each shape and each row y, a
 * trailed word holds the forbidden x, so a row is swept in one step and a change costs only the
 * regions that it enlarges.
 */
final class GridSweep implements Propagator {
  private static final int MOST_ROWS = 1024;
  private static final int MOST_SHAPES = 16;
  private static final int BOUND_BITS = 16;
  private static final long UNPLACED = -1;

  private record Shape(int width, int height) {}

  private final IntVar[] xs;
  private final IntVar[] ys;
  private final int baseX;
  private final int baseY;
  private final int rows;
  private final int words;
  private final Shape[] shapes;
  private final int[] shapeOf;
  private final int widest;
  private final int tallest;
  private final SweepReason xReason;
  private final SweepReason yReason;
  private final Changes changes;
  private final Worklist stale;

  // By shape and row: the x in at least one region and in two, which tells a rectangle's own
  // region from the others', and as a bit set the rectangles that were declared with that row.
  private final TrailedLongs once;
  private final TrailedLongs twice;
  private final long[] residents;

  // By rectangle: the bounds for which its regions are entered, and as a bit set those not fixed.
  private final TrailedLongs entered;
  private final TrailedLongs loose;

  // By rectangle: the row where it last found room. Only a hint, so it needs no trail.
  private final int[] refuge;

  static boolean suits(Plane plane) {
    return plane.x().span <= Long.SIZE
        && plane.y().span <= MOST_ROWS
        && Stream.of(plane.x().sizes, plane.y().sizes)
            .flatMap(Arrays::stream)
            .allMatch(size -> size.declared().size() == 1)
        && shapesOf(plane).stream().distinct().count() <= MOST_SHAPES;
  }

  private static List<Shape> shapesOf(Plane plane) {
    return IntStream.range(0, plane.size())
        .mapToObj(
            i ->
                new Shape(plane.x().sizes[i].declared().min(), plane.y().sizes[i].declared().min()))
        .toList();
  }

  GridSweep(Plane plane, Setup setup) {
    xs = plane.x().origins;
    ys = plane.y().origins;
    baseX = plane.x().lowest;
    baseY = plane.y().lowest;
    rows = (int) plane.y().span;
    words = (xs.length + Long.SIZE - 1) / Long.SIZE;
    List<Shape> all = shapesOf(plane);
    List<Shape> solid =
        all.stream()
            .distinct()
            .filter(shape -> plane.strict() || (shape.width > 0 && shape.height > 0))
            .toList();
    shapes = solid.toArray(new Shape[0]);
    shapeOf = all.stream().mapToInt(solid::indexOf).toArray();
    widest = solid.stream().mapToInt(Shape::width).max().orElse(0);
    tallest = solid.stream().mapToInt(Shape::height).max().orElse(0);
    xReason = new SweepReason(plane);
    yReason = new SweepReason(plane.transposed());
    changes = setup.watch(Stream.of(xs, ys).flatMap(Arrays::stream).toList(), Event.DOMAIN);
    stale = new Worklist(xs.length);
    once = setup.trailedLongs(shapes.length * rows, 0);
    twice = setup.trailedLongs(shapes.length * rows, 0);
    entered = setup.trailedLongs(xs.length, UNPLACED);
    loose = setup.trailedLongs(words, -1);
    refuge = new int[xs.length];
    residents = new long[shapes.length * rows * words];
    for (int r = 0; r < xs.length; r++) {
      ValueSet declared = ys[r].declared();
      for (int row = declared.min() - baseY;
          shapeOf[r] >= 0 && row <= declared.max() - baseY;
          row++) {
        if (declared.contains((long) baseY + row)) {
          residents[(shapeOf[r] * rows + row) * words + r / Long.SIZE] |= 1L << r;
        }
      }
    }
  }

  @Override
  public Outcome propagate(Domains domains) {
    stale.clear();
    while (true) {
      for (int position = changes.poll(); position >= 0; position = changes.poll()) {
        int rectangle = position < xs.length ? position : position - xs.length;
        if (shapeOf[rectangle] >= 0) {
          stale.add(rectangle);
          enter(domains, rectangle);
        }
      }
      int rectangle = stale.poll();
      if (rectangle < 0) {
        return Outcome.FIXPOINT;
      }
      if (!revise(domains, rectangle)) {
        return Outcome.FAILED;
      }
    }
  }

  /** Enlarges the regions that a rectangle forbids to each shape. */
  private void enter(Domains domains, int rectangle) {
    Shape own = shapes[shapeOf[rectangle]];
    long minY = (long) domains.min(ys[rectangle]) - baseY;
    long maxY = (long) domains.max(ys[rectangle]) - baseY;
    long minX = (long) domains.min(xs[rectangle]) - baseX;
    long maxX = (long) domains.max(xs[rectangle]) - baseX;
    if (maxY - tallest + 1 >= minY + own.height || maxX - widest + 1 >= minX + own.width) {
      return;
    }
    long bounds = ((minX << BOUND_BITS | maxX) << BOUND_BITS | minY) << BOUND_BITS | maxY;
    long old = entered.get(rectangle);
    if (bounds == old) {
      return;
    }
    entered.set(rectangle, bounds);
    for (int shape = 0; shape < shapes.length; shape++) {
      Shape other = shapes[shape];
      int lastRow = (int) Math.min(rows - 1, minY + own.height - 1);
      for (int row = (int) Math.max(0, maxY - other.height + 1); row <= lastRow; row++) {
        long added = region(bounds, own, other, row) & ~region(old, own, other, row);
        if (added != 0) {
          forbid(domains, shape * rows + row, row, added);
        }
      }
    }
    // Whoever comes to overlap a fixed rectangle finds that out when it is revised itself.
    if (minX == maxX && minY == maxY) {
      int word = rectangle / Long.SIZE;
      loose.set(word, loose.get(word) & ~(1L << rectangle));
    }
  }

  /**
   * The x that a rectangle of shape {@code own} within packed bounds forbids to another in a row.
   */
  private static long region(long bounds, Shape own, Shape other, int row) {
    if (bounds == UNPLACED
        || row <= bound(bounds, 0) - other.height
        || row >= bound(bounds, 1) + own.height) {
      return 0;
    }
    long first = Math.max(0, bound(bounds, 2) - other.width + 1);
    long last = Math.min(Long.SIZE - 1, bound(bounds, 3) + own.width - 1);
    return first > last ? 0 : (-1L << first) & (-1L >>> (Long.SIZE - 1 - last));
  }

  private static long bound(long bounds, int index) {
    return bounds >>> (index * BOUND_BITS) & ((1 << BOUND_BITS) - 1);
  }

  /** Forbids more x in one row, and marks the rectangles that may have lost a value by it. */
  private void forbid(Domains domains, int cell, int row, long added) {
    long before = once.get(cell);
    long blocked = before | added;
    once.set(cell, blocked);
    if ((before & added) != 0) {
      twice.set(cell, twice.get(cell) | (before & added));
    }
    for (int word = 0; word < words; word++) {
      for (long left = residents[cell * words + word] & loose.get(word);
          left != 0;
          left &= left - 1) {
        int rectangle = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        long values = domains.bits(xs[rectangle], baseX);
        if ((values & added) != 0
            && !((values & ~blocked) != 0 && hasRefuge(domains, rectangle, values & added))
            && domains.contains(ys[rectangle], (long) baseY + row)) {
          stale.add(rectangle);
        }
      }
    }
  }

  private boolean hasRefuge(Domains domains, int rectangle, long values) {
    int row = refuge[rectangle];
    return (once.get(shapeOf[rectangle] * rows + row) & values) == 0
        && domains.contains(ys[rectangle], (long) baseY + row);
  }

  /** Removes the rows in which the rectangle has no room, and the x that have none in any row. */
  private boolean revise(Domains domains, int rectangle) {
    Shape own = shapes[shapeOf[rectangle]];
    int firstCell = shapeOf[rectangle] * rows;
    long bounds = entered.get(rectangle);
    long values = domains.bits(xs[rectangle], baseX);
    long supported = 0;
    int mostRoom = 0;
    IntVar y = ys[rectangle];
    for (int from = domains.min(y) - baseY, last = domains.max(y) - baseY;
        from <= last;
        from += Long.SIZE) {
      for (long left = domains.bits(y, baseY + from); left != 0; left &= left - 1) {
        int row = from + Long.numberOfTrailingZeros(left);
        long room = values & ~once.get(firstCell + row);
        if (bounds != UNPLACED) {
          room |= values & region(bounds, own, own, row) & ~twice.get(firstCell + row);
        }
        if (room == 0 && !yReason.remove(domains, rectangle, baseY + row, baseY + row)) {
          return false;
        }
        if (Long.bitCount(room) >= mostRoom) {
          mostRoom = Long.bitCount(room);
          refuge[rectangle] = row;
        }
        supported |= room;
      }
    }
    for (long left = values & ~supported; left != 0; left &= left - 1) {
      int x = baseX + Long.numberOfTrailingZeros(left);
      if (!xReason.remove(domains, rectangle, x, x)) {
        return false;
      }
    }
    return true;
  }
}
