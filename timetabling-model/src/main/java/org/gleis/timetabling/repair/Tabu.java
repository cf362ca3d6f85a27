package org.gleis.timetabling.repair;

/** Keeps each unit, for a few steps, from returning to the last starts that it had to leave. */
final class Tabu {
  private static final int REMEMBERED = 4;

  /** Above any sum of weights, and finite, since a unit may have no other start. */
  private static final double SURCHARGE = 1e7;

  private final int[] start;
  private final long[] until;
  private final long[] latest;
  private long now;
  float[][] history;

  Tabu(int unitCount) {
    start = new int[REMEMBERED * unitCount];
    until = new long[REMEMBERED * unitCount];
    latest = new long[unitCount];
  }

  void advance(int steps) {
    now += steps;
  }

  void forbid(int unit, int at, int steps) {
    int oldest = REMEMBERED * unit;
    for (int i = oldest + 1; i < REMEMBERED * (unit + 1); i++) {
      oldest = until[i] < until[oldest] ? i : oldest;
    }
    start[oldest] = at;
    until[oldest] = now + steps;
    latest[unit] = Math.max(latest[unit], now + steps);
  }

  double surcharge(int unit, int at) {
    if (latest[unit] > now) {
      for (int i = REMEMBERED * unit; i < REMEMBERED * (unit + 1); i++) {
        if (start[i] == at && until[i] > now) {
          return SURCHARGE;
        }
      }
    }
    return history[unit][at];
  }
}
