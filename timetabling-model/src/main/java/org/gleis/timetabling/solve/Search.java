package org.gleis.timetabling.solve;

/** The ways to look for a timetable. */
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
