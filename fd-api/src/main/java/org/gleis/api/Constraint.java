package org.gleis.api;

import java.util.List;

/**
 * Says what must hold, as immutable data. How values are removed is the business of pruners; a
 * constraint with no pruner is still enforced, because the kernel calls {@link #holds} once the
 * scope is fixed.
 */
@Stability(Stability.Level.STABLE)
public interface Constraint {
  /** Every variable that {@link #holds} reads. A variable may be listed more than once. */
  List<IntVar> scope();

  /** The definition of the constraint, as plain as it can be written. */
  boolean holds(Assignment values);
}
