package org.gleis.kernel.search;

import java.util.Arrays;

/**
 * Divides work among methods by stride scheduling (Waldspurger and Weihl, 1995). A method's share
 * is a fixed weight, plus a bonus for what it has lately gained for its work. No clock is read.
 */
public final class TimeShares {
  // A gain fades by a factor of e while the total work grows by this part.
  private static final double MEMORY = 0.2;

  private static final double CREDIT = 0.5;

  private final double bonus;
  private final double[] weights;
  private final double[] scales;
  private final double[] gains;
  private final double[] works;
  // The method whose pass is lowest is next. Work advances it in inverse proportion to the share.
  private final double[] passes;
  private final double[] entries;
  private double now;
  private double total;

  /** The methods that gain divide {@code bonus} among them. None runs until it is admitted. */
  public TimeShares(int methods, double bonus) {
    this.bonus = bonus;
    weights = new double[methods];
    scales = new double[methods];
    Arrays.fill(scales, 1);
    gains = new double[methods];
    works = new double[methods];
    passes = new double[methods];
    entries = new double[methods];
  }

  /**
   * Lets a method run with a weight, after the others have done {@code delay}. 0 ends its turns.
   */
  public void admit(int method, double weight, long delay) {
    weights[method] = weight;
    entries[method] = total + (double) delay;
    passes[method] = Double.NaN;
  }

  /** Multiplies the whole share of a method by a positive factor, in place of any earlier one. */
  public void scale(int method, double factor) {
    scales[method] = factor;
  }

  /** The method whose turn it is; among equals, the first. */
  public int next() {
    int next = -1;
    for (int method = 0; method < weights.length; method++) {
      if (weights[method] > 0 && entries[method] <= total) {
        // A newcomer starts with credit, so that it can show what it gains.
        passes[method] = Double.isNaN(passes[method]) ? CREDIT * now : passes[method];
        next = next < 0 || passes[method] < passes[next] ? method : next;
      }
    }
    now = Math.max(now, passes[next]);
    return next;
  }

  /** Books a turn. A gain of 1 is an ordinary success. */
  public void charge(int method, long work, double gain) {
    total += (double) work + 1;
    double fading = Math.exp(-(double) work / (MEMORY * total));
    double allGains = 0;
    double allRates = 0;
    for (int m = 0; m < weights.length; m++) {
      gains[m] = gains[m] * fading + (m == method ? gain : 0);
      works[m] = works[m] * fading + (m == method ? (double) work : 0);
      allGains += gains[m];
      allRates += rate(m);
    }
    double earned = allRates > 0 ? bonus * Math.min(1, allGains) * rate(method) / allRates : 0;
    if (weights[method] > 0) {
      passes[method] += ((double) work + 1) / (scales[method] * (weights[method] + earned));
    }
  }

  private double rate(int method) {
    return gains[method] / (works[method] + 0.01 * total);
  }
}
