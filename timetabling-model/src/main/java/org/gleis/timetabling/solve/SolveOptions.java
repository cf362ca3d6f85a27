package org.gleis.timetabling.solve;

import org.gleis.timetabling.search.kernel.Effort;
import org.gleis.timetabling.timetable.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param search the method
 * @param effort the pruners, the seed and the limits
 * @param first whether to stop at the first valid timetable
 * @param threads the number of threads for {@code AUTO} and {@code REPAIR}
 * @param from an earlier timetable, perhaps partial, from which as few lessons as possible move
 */
public record SolveOptions(
    Search search, Effort effort, boolean first, int threads, @Nullable Timetable from) {
  public SolveOptions {
    if (threads < 1) {
      throw new IllegalArgumentException("a search needs a thread, not " + threads);
    }
  }

  /** One thread, and no earlier timetable. */
  public SolveOptions(Search search, Effort effort, boolean first) {
    this(search, effort, first, 1, null);
  }
}
