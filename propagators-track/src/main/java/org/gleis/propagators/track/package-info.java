/**
 * Pruners for the track constraint (Marte, "A Global Constraint for Parallelizing the Execution of
 * Task Sets in Non-Preemptive Scheduling", 2001). Ranges of slots include both ends here, as in the
 * paper.
 */
@NullMarked
package org.gleis.propagators.track;

import org.jspecify.annotations.NullMarked;
