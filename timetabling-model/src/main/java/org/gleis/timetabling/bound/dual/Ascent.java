package org.gleis.timetabling.bound.dual;

import java.util.BitSet;

/**
 * One run of the subgradient method, with momentum and steps that shrink geometrically. Steps that
 * aim at a target stall here, since at the first multipliers all starts of a block cost the same.
 */
final class Ascent {
  /** The weight of the newest subgradient in the direction. */
  private static final double NEWEST = 0.3;

  /** The weight of the newest answer in the average one. */
  private static final double NEWEST_ANSWER = 0.03;

  /** Rounding errors stay far below this share of the sums that make up a bound. */
  private static final double MARGIN = 1e-11;

  /** A run's length, and its first and last step. */
  record Schedule(int iterations, double firstStep, double lastStep) {
    Schedule times(double factor) {
      return new Schedule(iterations, factor * firstStep, factor * lastStep);
    }
  }

  final double[] multipliers;

  /** By place, how much of the average answer takes it. This nears the linear relaxation's. */
  final double[] usage;

  private final Decomposition pieces;
  private final Prices prices;
  private final BitSet closed;
  private final Schedule schedule;
  private final double[] direction;
  private double bound = Double.NEGATIVE_INFINITY;
  private int iterations;

  Ascent(Decomposition pieces, double[] from, BitSet closed, Schedule schedule) {
    this.pieces = pieces;
    this.closed = closed;
    this.schedule = schedule;
    prices = pieces.prices;
    multipliers = from.clone();
    direction = new double[from.length];
    usage = new double[prices.price.length];
  }

  /** The best so far; infinite if the closed places leave a piece no answer. */
  double bound() {
    return bound;
  }

  boolean isOver() {
    return iterations >= schedule.iterations;
  }

  /** Solves all pieces once, and raises the multipliers of the cells that they overfill. */
  void iterate() {
    prices.set(multipliers, closed);
    double paid = 0;
    for (Piece piece : pieces.pieces) {
      paid += piece.solve(prices);
    }
    double done = (double) iterations++ / schedule.iterations;
    double step = schedule.firstStep * Math.pow(schedule.lastStep / schedule.firstStep, done);
    double refund = 0;
    for (int cell = 0; cell < multipliers.length; cell++) {
      refund += multipliers[cell];
      direction[cell] += NEWEST * (prices.load[cell] - 1 - direction[cell]);
      multipliers[cell] = Math.max(0, multipliers[cell] + step * direction[cell]);
    }
    bound = Math.max(bound, paid * (1 - MARGIN) - refund);
    for (int place = 0; place < usage.length; place++) {
      usage[place] *= 1 - NEWEST_ANSWER;
    }
    for (int i = 0; i < prices.takenCount; i++) {
      usage[prices.taken[i]] += NEWEST_ANSWER;
    }
  }
}
