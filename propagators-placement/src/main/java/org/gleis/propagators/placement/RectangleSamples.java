package org.gleis.propagators.placement;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Rectangles;
import org.gleis.api.constraint.Rectangles.Rectangle;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.Sampler;

/** Instances for the conformance checker. */
final class RectangleSamples {
  private static final int SPAN = 3;
  private static final int[] ORIGINS = {0, -2, ValueSet.MIN_VALUE, ValueSet.MAX_VALUE - SPAN};

  private RectangleSamples() {}

  static Rectangles any(Sampler sampler) {
    int count = sampler.between(0, 5);
    boolean elastic = sampler.between(0, 2) == 2;
    List<Task> xs = extents(sampler, count, elastic);
    List<Task> ys = extents(sampler, count, elastic);
    List<Rectangle> rectangles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rectangles.add(new Rectangle(xs.get(i), ys.get(i)));
    }
    return new Rectangles(rectangles, sampler.flip());
  }

  private static List<Task> extents(Sampler sampler, int count, boolean elastic) {
    int origin = ORIGINS[sampler.between(0, ORIGINS.length - 1)];
    int kind = sampler.between(0, 9);
    List<Task> extents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      IntVar start = sampler.variable(origin, origin + SPAN);
      if (kind >= 7 && i == 0) {
        // A value at the end of a word, or far off.
        int distance = kind == 9 ? 2_000_000_000 : sampler.between(60, 64);
        int outlier = origin > 0 ? origin - distance : origin + distance;
        start = sampler.variable(start.declared().union(ValueSet.of(outlier)));
      }
      extents.add(new Task(start, size(sampler, elastic)));
    }
    return extents;
  }

  private static IntVar size(Sampler sampler, boolean elastic) {
    if (elastic && sampler.between(0, 3) == 3) {
      return sampler.variable(0, 3);
    }
    int[] sizes = {1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 0, ValueSet.MAX_VALUE};
    return sampler.variable(ValueSet.of(sizes[sampler.between(0, sizes.length - 1)]));
  }
}
