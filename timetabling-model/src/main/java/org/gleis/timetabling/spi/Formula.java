package org.gleis.timetabling.spi;

import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.spi.NamedConstraint;

/** Constraints of the kernel on the starts of lessons. They hold if some helper values fit. */
@Stability(Stability.Level.STABLE)
@FunctionalInterface
public interface Formula {
  /** Posts the constraints, which have to be the same at each call. */
  void post(Scope scope);

  /** Where a formula gets its variables and leaves its constraints. */
  @Stability(Stability.Level.STABLE_FOR_CALLERS)
  interface Scope extends NamedConstraint.Builder {
    /** A lesson's start, counted through the week from 0. */
    IntVar start(int lesson);
  }
}
