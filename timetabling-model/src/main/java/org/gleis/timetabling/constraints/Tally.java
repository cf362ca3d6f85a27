package org.gleis.timetabling.constraints;

import java.util.ArrayList;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;

/** A linear expression in the making, which knows its range. */
final class Tally {
  private final List<Linear.Term> terms = new ArrayList<>();
  private long constant;
  private long max;

  /** By how much the number of true bits exceeds {@code limit}. */
  static Tally above(List<Bit> bits, long limit) {
    return new Tally().add(1, bits).add(-limit);
  }

  /** By how much the number of true bits falls short of {@code limit}. */
  static Tally below(List<Bit> bits, long limit) {
    return new Tally().add(-1, bits).add(limit);
  }

  Tally add(long number) {
    constant += number;
    max += number;
    return this;
  }

  Tally add(long factor, IntVar variable) {
    if (variable.declared().size() == 1) {
      return add(factor * variable.declared().min());
    }
    terms.add(new Linear.Term(factor, variable));
    max += factor * (factor > 0 ? variable.declared().max() : variable.declared().min());
    return this;
  }

  Tally add(long factor, Bit bit) {
    return bit.positive() ? add(factor, bit.variable()) : add(factor).add(-factor, bit.variable());
  }

  Tally add(long factor, List<Bit> bits) {
    bits.forEach(bit -> add(factor, bit));
    return this;
  }

  long max() {
    return max;
  }

  Linear comparedWithZero(Relation relation) {
    return new Linear(terms, relation, -constant);
  }
}
