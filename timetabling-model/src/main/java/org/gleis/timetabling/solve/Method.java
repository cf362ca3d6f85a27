package org.gleis.timetabling.solve;

/** One of the kernel's ways to help local search, which takes turns with it. */
interface Method {
  /** The work of a method that has nothing to do. */
  long IDLE = Long.MAX_VALUE;

  /**
   * What a turn came to.
   *
   * @param work in dead ends of a small model, or what takes as long
   * @param hasGained whether it found a better timetable or bound
   */
  record Turn(long work, boolean hasGained) {}

  /** An estimate of the next turn's work, the building of its model included. */
  long nextWork();

  Turn takeTurn();
}
