package org.gleis.timetabling.search.local.strategy;

/**
 * The temperature along one cycle of cooling. Time is wasted where the timetable is frozen, and
 * where it melts so fast that nothing of it lasts. Earlier cycles show where that is, by the
 * turnover at each temperature: how many times the accepted rises add up to the cost.
 */
final class CoolingCurve {
  /** The steps of the curve for each factor of e in temperature. */
  private static final int STEPS_PER_E = 4;

  // The turnovers of one step between which it gets its full time.
  private static final double FROZEN = 1;
  private static final double MOLTEN = 100;

  private static final double LEAST_TIME = 0.1;

  private final double hot;
  private final double cold;
  private final double[] rises;
  private final long[] moves;

  /** The share of a cycle that is done when each step ends. */
  private final double[] ends;

  private int step;

  CoolingCurve(double hot, double cold) {
    this.hot = hot;
    this.cold = cold;
    ends = new double[Math.max(1, (int) (STEPS_PER_E * Math.log(hot / cold)))];
    rises = new double[ends.length];
    moves = new long[ends.length];
  }

  /** Divides a cycle of this many moves, in a school that has this much cost left to lose. */
  void plan(double cycleMoves, double cost) {
    double total = 0;
    for (int i = 0; i < ends.length; i++) {
      double turnover =
          moves[i] == 0 ? FROZEN : rises[i] / moves[i] * cycleMoves / ends.length / cost;
      total +=
          Math.max(
              LEAST_TIME, Math.sqrt(Math.min(1, Math.min(turnover / FROZEN, MOLTEN / turnover))));
      ends[i] = total;
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] /= total;
    }
    step = 0;
  }

  /** The temperature when this share of the cycle is done, which must not fall within a cycle. */
  double temperatureAt(double done) {
    while (step + 1 < ends.length && ends[step] < done) {
      step++;
    }
    double begin = step == 0 ? 0 : ends[step - 1];
    return hot * Math.pow(cold / hot, (step + (done - begin) / (ends[step] - begin)) / ends.length);
  }

  /** Notes by how much the accepted moves raised the cost at the last temperature. */
  void record(int tried, double rise) {
    moves[step] += tried;
    rises[step] += rise;
  }
}
