package org.gleis.kernel;

import org.gleis.kernel.learning.Learner;

/** A method of optimisation that starts from the best solution, and has an engine of its own. */
interface Improver {
  /** What a turn has shown. */
  enum Prospect {
    /** More turns may help. */
    OPEN,
    /** The method cannot help with this model. */
    USELESS,
    /** No solution beats the best. */
    OPTIMAL
  }

  /** Searches for a short while. */
  Prospect takeTurn();

  /** Its work so far, in the units of {@link Learner#work}. */
  default long work() {
    return 0;
  }
}
