package org.gleis.timetabling.search.kernel;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Relation;
import org.gleis.timetabling.spi.Tally;

/** Collects the priced deviations, and adds them up in whole units. */
final class SoftCosts {
  /**
   * The soft cost as a variable. It is never below the checker's cost, and can equal it.
   *
   * @param total the cost in units
   * @param unit the cost of one unit
   * @param exact false if weights had to be rounded up, so that no optimum is proved
   */
  record Objective(IntVar total, double unit, boolean exact) {
    /** The largest total that is better than a checker's cost. */
    int below(double soft) {
      return (int) Math.min(ValueSet.MAX_VALUE, Math.round(soft / unit) - 1);
    }
  }

  private record Price(double weight, IntVar deviation) {}

  private static final double GRAIN = 1e-6;

  private final List<Price> prices = new ArrayList<>();
  private volatile boolean isEstimated;

  void add(double weight, IntVar deviation) {
    if (deviation.declared().max() > 0) {
      prices.add(new Price(weight, deviation));
    }
  }

  /** Notes that some cost is only estimated, so that no optimum is proved. */
  void markInexact() {
    isEstimated = true;
  }

  boolean isEstimated() {
    return isEstimated;
  }

  /** The variables that cost something. */
  List<IntVar> deviations() {
    return prices.stream().map(Price::deviation).toList();
  }

  Objective sum(Logic logic) {
    long grains = 0;
    double most = 0;
    boolean exact = true;
    for (Price price : prices) {
      grains = LongMath.gcd(grains, Math.round(price.weight / GRAIN));
      most += price.weight * price.deviation.declared().max();
      exact &= Math.abs(price.weight / GRAIN - Math.rint(price.weight / GRAIN)) < 1e-3;
    }
    double finest = (double) Math.max(1, grains) * GRAIN;
    double unit = Math.max(finest, most / (ValueSet.MAX_VALUE / 2.0));
    Tally tally = new Tally();
    for (Price price : prices) {
      tally.add((long) Math.ceil(price.weight / unit - 1e-3), price.deviation);
    }
    IntVar total = logic.model.intVar("soft cost", 0, Math.toIntExact(tally.max()));
    logic.post(tally.add(-1, total).comparedWithZero(Relation.EQ));
    return new Objective(total, unit, exact && unit <= finest);
  }
}
