/** Runs pruners to a fixpoint and holds them to their contract. Internal. */
@NullMarked
package org.gleis.kernel.propagation;

import org.jspecify.annotations.NullMarked;
