package org.gleis.kernel.basic;

import java.util.Arrays;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Task;
import org.gleis.api.spi.DomainView;

/**
 * The load of the compulsory parts of a resource's tasks, as ascending segments. Each segment has a
 * load above 0, and the same tasks cover all of it.
 */
final class Profile {
  private static final int TASK_BITS = 28;

  // The bounds that the profile was built from.
  final int[] earliest;
  final int[] latest;
  final int[] length;
  final int[] demand;

  final long[] start;
  final long[] end;
  final long[] load;
  int segments;

  /** The segment with the highest load, or -1. */
  int peak;

  private final Task[] tasks;
  private final IntVar[] demands;
  private final long[] edges;

  Profile(Task[] tasks, IntVar[] demands) {
    this.tasks = tasks;
    this.demands = demands;
    earliest = new int[tasks.length];
    latest = new int[tasks.length];
    length = new int[tasks.length];
    demand = new int[tasks.length];
    edges = new long[2 * tasks.length];
    start = new long[edges.length];
    end = new long[edges.length];
    load = new long[edges.length];
  }

  void build(DomainView domains) {
    int count = 0;
    for (int i = 0; i < tasks.length; i++) {
      earliest[i] = domains.min(tasks[i].start());
      latest[i] = domains.max(tasks[i].start());
      length[i] = domains.min(tasks[i].length());
      demand[i] = domains.min(demands[i]);
      long earliestEnd = (long) earliest[i] + length[i];
      if (latest[i] < earliestEnd && demand[i] > 0) {
        edges[count++] = (long) latest[i] << (TASK_BITS + 1) | (long) i << 1;
        edges[count++] = earliestEnd << (TASK_BITS + 1) | (long) i << 1 | 1;
      }
    }
    Arrays.sort(edges, 0, count);
    segments = 0;
    peak = -1;
    long height = 0;
    for (int e = 0; e + 1 < count; e++) {
      int task = (int) (edges[e] >> 1) & ((1 << TASK_BITS) - 1);
      height += (edges[e] & 1) == 0 ? demand[task] : -demand[task];
      start[segments] = edges[e] >> (TASK_BITS + 1);
      end[segments] = edges[e + 1] >> (TASK_BITS + 1);
      if (height > 0 && start[segments] < end[segments]) {
        load[segments] = height;
        peak = peak < 0 || height > load[peak] ? segments : peak;
        segments++;
      }
    }
  }

  /** Whether a segment lies in the compulsory part of a task. */
  boolean isCompulsory(int segment, int task) {
    return latest[task] <= start[segment] && end[segment] <= (long) earliest[task] + length[task];
  }

  /** The first segment that ends after {@code slot}, or the number of segments. */
  int firstEndingAfter(long slot) {
    // Without branches, which would be mispredicted half of the time.
    int at = 0;
    for (int left = segments; left > 1; left -= left >> 1) {
      at += (left >> 1) & (int) ((end[at + (left >> 1) - 1] - slot - 1) >> 63);
    }
    return segments > 0 && end[at] <= slot ? at + 1 : at;
  }
}
