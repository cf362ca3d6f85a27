package org.gleis.api;

/** One value for each variable. */
@FunctionalInterface
@Stability(Stability.Level.STABLE)
public interface Assignment {
  /** The value of {@code variable}. */
  int value(IntVar variable);
}
