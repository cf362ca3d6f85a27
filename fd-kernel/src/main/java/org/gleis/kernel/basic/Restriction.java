package org.gleis.kernel.basic;

import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;
import org.gleis.api.spi.Domains;

/** Confines a variable to the values that a constraint lists. */
final class Restriction {
  private Restriction() {}

  /** Keeps only {@code values}, which ascend and are not empty, and says whether any is left. */
  static boolean to(Domains domains, IntVar x, int[] values) {
    long from = ValueSet.MIN_VALUE;
    for (int value : values) {
      domains.because();
      if (!domains.removeRange(x, from, value - 1L)) {
        return false;
      }
      from = value + 1L;
    }
    domains.because();
    return domains.setMax(x, from - 1);
  }
}
