package org.gleis.kernel;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one call of a solver is after.
 *
 * @param objective the view whose lower bound is to be as high as it can, or {@link #NO_OBJECTIVE}
 * @param wantsMore asked after each solution of an enumeration; null in any other call
 */
record Goal(List<Literal> assumptions, int objective, @Nullable Predicate<Solution> wantsMore) {
  static final int NO_OBJECTIVE = -1;

  boolean optimises() {
    return objective != NO_OBJECTIVE;
  }

  boolean enumerates() {
    return wantsMore != null;
  }
}
