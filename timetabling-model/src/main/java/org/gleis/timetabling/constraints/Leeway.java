package org.gleis.timetabling.constraints;

import org.gleis.api.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to break one rule, so that each rule is written once: nothing will do for a hard
 * rule, a waiver frees from the whole rule, and a price is paid for each unit of deviation.
 */
final class Leeway {
  private final Logic logic;
  private final Bit waiver;
  private final @Nullable Costs costs;
  private final double weight;

  private Leeway(Logic logic, Bit waiver, @Nullable Costs costs, double weight) {
    this.logic = logic;
    this.waiver = waiver;
    this.costs = costs;
    this.weight = weight;
  }

  static Leeway none(Logic logic) {
    return unless(logic, logic.no);
  }

  static Leeway unless(Logic logic, Bit waiver) {
    return new Leeway(logic, waiver, null, 0);
  }

  static Leeway priced(Logic logic, Costs costs, double weight) {
    return new Leeway(logic, logic.no, costs, weight);
  }

  boolean isNone() {
    return costs == null && waiver.isFalse();
  }

  /** Whether the size of a deviation matters. */
  boolean isPriced() {
    return costs != null;
  }

  /** A bit that has to be true for a deviation of so many units. */
  Bit excuse(long units) {
    if (costs == null) {
      return waiver;
    }
    Bit excuse = logic.fresh("deviation");
    costs.add(weight * (double) units, excuse.variable());
    return excuse;
  }

  /** Deviates by one unit if the bit is true. */
  void forbid(Bit bit) {
    if (costs != null && bit.positive()) {
      costs.add(weight, bit.variable());
    } else if (!bit.isFalse()) {
      logic.clause(bit.not(), excuse(1));
    }
  }

  /** Deviates by the most that any of the tallies is above zero. */
  void countExcess(Tally... tallies) {
    long most = 0;
    for (Tally tally : tallies) {
      most = Math.max(most, tally.max());
    }
    if (costs == null || most == 0) {
      for (Tally tally : tallies) {
        flagExcess(tally);
      }
      return;
    }
    IntVar excess = logic.model.intVar("deviation", 0, Math.toIntExact(most));
    costs.add(weight, excess);
    for (Tally tally : tallies) {
      logic.notAboveZero(tally.add(-1, excess));
    }
  }

  /** Deviates by one unit if the tally is above zero. */
  void flagExcess(Tally tally) {
    if (tally.max() > 0) {
      logic.notAboveZero(tally.add(-tally.max(), excuse(1)));
    }
  }
}
