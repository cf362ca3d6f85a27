package org.gleis.kernel.propagation;

import org.gleis.api.spi.Propagator;
import org.gleis.kernel.config.Pruner;

/** One propagator, with the constraint that it serves and the pruner that made it. */
record Slot(int number, Propagator propagator, Posted posted, Pruner pruner, Tally tally) {}
