package org.gleis.timetabling;

import org.gleis.api.Stability;

/** The ways to look for a timetable. Later releases may add some. */
@Stability(Stability.Level.STABLE)
public enum Search {
  /** Propagation, then local search, with the kernel's learning search beside it. */
  AUTO,
  /** The kernel alone, with learning and restarts. Given time, it proves its answer. */
  COMPLETE,
  /** Local search alone. */
  REPAIR,
  /** The paper's chronological backtracking, to the first timetable. */
  PAPER
}
