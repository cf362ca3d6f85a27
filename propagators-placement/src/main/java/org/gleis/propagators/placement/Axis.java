package org.gleis.propagators.placement;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;
import org.gleis.api.spi.Explanation;

/** The extents of all rectangles along one axis. A size counts with its smallest value. */
final class Axis {
  final IntVar[] origins;
  final IntVar[] sizes;

  /** The lowest declared origin, and the number of integers from there to the highest. */
  final int lowest;

  final long span;

  Axis(List<Task> extents) {
    origins = extents.stream().map(Task::start).toArray(IntVar[]::new);
    sizes = extents.stream().map(Task::length).toArray(IntVar[]::new);
    lowest = Arrays.stream(origins).mapToInt(x -> x.declared().min()).min().orElse(0);
    span = Arrays.stream(origins).mapToInt(x -> x.declared().max()).max().orElse(0) + 1L - lowest;
  }

  /** The first origin at which an extent of {@code size} is bound to meet {@code other}. */
  long firstHit(DomainView domains, int other, int size) {
    return domains.max(origins[other]) + 1L - size;
  }

  /** The last origin at which any extent is bound to meet {@code other}. */
  long lastHit(DomainView domains, int other) {
    return domains.min(origins[other]) - 1L + domains.min(sizes[other]);
  }

  /** States that an extent of {@code size} meets {@code other} at each origin of a range. */
  void stateHit(Explanation explanation, int other, int size, long from, long to) {
    int otherSize = explanation.before().min(sizes[other]);
    long min = to + 1 - otherSize;
    long max = from - 1 + size;
    explanation.atLeast(sizes[other], otherSize);
    if (min == max) {
      explanation.equal(origins[other], min);
    } else {
      explanation.atLeast(origins[other], min).atMost(origins[other], max);
    }
  }
}
