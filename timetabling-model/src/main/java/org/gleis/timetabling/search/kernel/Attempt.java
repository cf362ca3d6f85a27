package org.gleis.timetabling.search.kernel;

import org.gleis.kernel.Statistics;
import org.gleis.kernel.Status;
import org.gleis.timetabling.timetable.Timetable;

/**
 * What a search of the kernel came to.
 *
 * @param status {@code OPTIMAL}, {@code SOLVED}, {@code IMPOSSIBLE} or {@code UNKNOWN}
 * @param timetable the best valid timetable, or else the deepest partial one
 * @param statistics the kernel's work
 */
public record Attempt(Status status, Timetable timetable, Statistics statistics) {
  /** Whether the timetable is whole and valid. */
  public boolean isSolved() {
    return status == Status.SOLVED || status == Status.OPTIMAL;
  }
}
