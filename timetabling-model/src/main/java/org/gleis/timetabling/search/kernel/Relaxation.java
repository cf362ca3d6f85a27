package org.gleis.timetabling.search.kernel;

import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.timetabling.spi.Bit;
import org.gleis.timetabling.spi.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to break one rule, so that each rule is written once: nothing will do for a hard
 * rule, a waiver frees from the whole rule, and a price is paid for each unit of deviation.
 */
final class Relaxation {
  /** Takes so many units of deviation for each step of a variable. */
  interface Account {
    void add(long units, IntVar variable);
  }

  private final Logic logic;
  private final Bit waiver;
  private final @Nullable Account account;

  private Relaxation(Logic logic, Bit waiver, @Nullable Account account) {
    this.logic = logic;
    this.waiver = waiver;
    this.account = account;
  }

  static Relaxation none(Logic logic) {
    return unless(logic, logic.no);
  }

  static Relaxation unless(Logic logic, Bit waiver) {
    return new Relaxation(logic, waiver, null);
  }

  static Relaxation priced(Logic logic, Account account) {
    return new Relaxation(logic, logic.no, account);
  }

  boolean isStrict() {
    return account == null && waiver.isFalse();
  }

  boolean isPriced() {
    return account != null;
  }

  Bit excuse(long units) {
    if (account == null) {
      return waiver;
    }
    Bit excuse = logic.fresh("deviation");
    account.add(units, excuse.variable());
    return excuse;
  }

  /** Deviates by so many units if the bit is true. */
  void forbid(Bit bit, long units) {
    if (units == 0 || bit.isFalse()) {
      return;
    } else if (account != null && bit.positive()) {
      account.add(units, bit.variable());
    } else {
      logic.clause(bit.not(), excuse(units));
    }
  }

  void countExcess(long unit, Tally... tallies) {
    long most = 0;
    for (Tally tally : tallies) {
      most = Math.max(most, tally.max());
    }
    if (account == null || most == 0) {
      for (Tally tally : tallies) {
        flagExcess(tally);
      }
      return;
    }
    IntVar excess = upTo((most + unit - 1) / unit);
    for (Tally tally : tallies) {
      logic.notAboveZero(tally.add(-unit, excess));
    }
  }

  /** A variable for the deviation, which is 0 or the waiver unless the rule is priced. */
  IntVar upTo(long most) {
    if (account == null) {
      return logic.variable(waiver);
    }
    IntVar deviation = logic.model.intVar("deviation", 0, (int) Math.min(ValueSet.MAX_VALUE, most));
    account.add(1, deviation);
    return deviation;
  }

  void flagExcess(Tally tally) {
    if (tally.max() > 0) {
      logic.notAboveZero(tally.add(-tally.max(), excuse(1)));
    }
  }
}
