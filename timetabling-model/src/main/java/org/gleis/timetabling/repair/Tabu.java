package org.gleis.timetabling.repair;

/** Keeps a unit, for a few steps, from returning to the start that it last had to leave. */
final class Tabu {
  private final int[] start;
  private final long[] until;
  private long now;

  Tabu(int unitCount) {
    start = new int[unitCount];
    until = new long[unitCount];
  }

  void advance() {
    now++;
  }

  void forbid(int unit, int at, int steps) {
    start[unit] = at;
    until[unit] = now + steps;
  }

  /** The start that the unit may not take now, or {@link Units#NONE}. */
  int startOf(int unit) {
    return until[unit] > now ? start[unit] : Units.NONE;
  }
}
