package org.gleis.timetabling.constraints;

import org.gleis.api.IntVar;

/** A Boolean variable or its negation. */
record Bit(IntVar variable, boolean positive) {
  Bit not() {
    return new Bit(variable, !positive);
  }

  boolean isTrue() {
    return positive ? variable.declared().min() == 1 : variable.declared().max() == 0;
  }

  boolean isFalse() {
    return positive ? variable.declared().max() == 0 : variable.declared().min() == 1;
  }
}
