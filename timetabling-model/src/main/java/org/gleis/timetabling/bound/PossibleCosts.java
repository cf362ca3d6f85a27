package org.gleis.timetabling.bound;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.BitSet;

/** The costs that a timetable can have: the sums of whole multiples of the weights. */
final class PossibleCosts {
  private static final double GRAIN = 1e-6;

  /** Sums of up to so many units are listed. Beyond them, every multiple of the unit counts. */
  private static final int LISTED = 1 << 17;

  /** The weights' greatest common divisor in grains, or 0 if they have finer parts. */
  private final long unit;

  private final BitSet sums = new BitSet();

  PossibleCosts(double[] weights) {
    long[] grains =
        Arrays.stream(weights).mapToLong(it -> Math.round(it / GRAIN)).distinct().toArray();
    boolean areWhole =
        Arrays.stream(weights).allMatch(it -> Math.abs(it / GRAIN - Math.rint(it / GRAIN)) < 1e-3);
    unit = areWhole ? Arrays.stream(grains).reduce(0, LongMath::gcd) : 0;
    sums.set(0);
    for (int i = 0; i < grains.length && unit > 0; i++) {
      long step = grains[i] / unit;
      if (step < LISTED && !sums.get((int) step)) {
        for (int sum = 0; sum >= 0 && sum + step < LISTED; sum = sums.nextSetBit(sum + 1)) {
          sums.set(sum + (int) step);
        }
      }
    }
    sums.set(LISTED);
  }

  /** The least that is not below a bound, which may be too high by a rounding error. */
  double roundUp(double bound) {
    if (unit == 0) {
      return Math.max(0, bound);
    }
    double units = Math.max(0, Math.ceil((bound - LowerBound.TOLERANCE) / GRAIN / (double) unit));
    return (units < LISTED ? sums.nextSetBit((int) units) : units) * (double) unit * GRAIN;
  }
}
