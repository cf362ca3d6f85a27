/** Rules that reason on the time windows of sets of tasks. */
@NullMarked
package org.gleis.propagators.scheduling.edgefinding;

import org.jspecify.annotations.NullMarked;
