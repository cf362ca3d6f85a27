/** Races the kernel against other solvers on the same models. Never shipped. */
@NullMarked
package org.gleis.benchmarks;

import org.jspecify.annotations.NullMarked;
