package org.gleis.timetabling.spi;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;

/** A linear expression in the making, which knows the most that it can be. */
@Stability(Stability.Level.STABLE)
public final class Tally {
  private final List<Linear.Term> terms = new ArrayList<>();
  private long constant;
  private long max;

  /** The expression 0. */
  public Tally() {}

  /** By how much the number of true bits exceeds {@code limit}. */
  public static Tally above(List<Bit> bits, long limit) {
    Tally tally = new Tally().add(-limit);
    bits.forEach(bit -> tally.add(1, bit));
    return tally;
  }

  /** By how much the number of true bits falls short of {@code limit}. */
  public static Tally below(List<Bit> bits, long limit) {
    Tally tally = new Tally().add(limit);
    bits.forEach(bit -> tally.add(-1, bit));
    return tally;
  }

  /** Adds a number. */
  public Tally add(long number) {
    constant += number;
    max += number;
    return this;
  }

  /** Adds a multiple of a variable. */
  public Tally add(long factor, IntVar variable) {
    if (variable.declared().size() == 1) {
      return add(factor * variable.declared().min());
    }
    terms.add(new Linear.Term(factor, variable));
    max += factor * (factor > 0 ? variable.declared().max() : variable.declared().min());
    return this;
  }

  /** Adds {@code factor} if a bit is true. */
  public Tally add(long factor, Bit bit) {
    return bit.positive() ? add(factor, bit.variable()) : add(factor).add(-factor, bit.variable());
  }

  /** The most that it can be. */
  public long max() {
    return max;
  }

  /** The constraint that it stands in a relation to 0. */
  public Linear comparedWithZero(Relation relation) {
    return new Linear(terms, relation, -constant);
  }
}
