package org.gleis.timetabling.solve;

/**
 * Foresees how much annealing a thread will still get done. Its speed is that of the last turns,
 * since it grows tenfold as Java warms up and the timetable cools.
 */
final class Pace {
  /** A turn is forgotten after about this share of the limit. */
  private static final double MEMORY = 0.02;

  // What is assumed before the first turn.
  private static final double FIRST_DEAD_ENDS = 100;
  private static final double FIRST_SECONDS = 0.01;

  private final double began;
  private double ownSeconds;
  private double recentDeadEnds;
  private double recentSeconds;

  Pace(double began) {
    this.began = began;
  }

  void record(long deadEnds, double seconds, double limit) {
    double kept = Math.exp(-seconds / (MEMORY * limit));
    recentDeadEnds = recentDeadEnds * kept + (double) deadEnds;
    recentSeconds = recentSeconds * kept + seconds;
    ownSeconds += seconds;
  }

  long deadEndsBetween(double now, double end) {
    double left = end - now;
    if (left <= 0) {
      return 0;
    }
    // The other methods build their models early, which says little about their later share.
    double ownShare = 1 - (now - began - ownSeconds) / (now - began + left / 2);
    return (long)
        (left * ownShare * (recentDeadEnds + FIRST_DEAD_ENDS) / (recentSeconds + FIRST_SECONDS));
  }
}
