/** Checks a pruner against brute force; see {@link org.gleis.kernel.conformance.Conformance}. */
@NullMarked
package org.gleis.kernel.conformance;

import org.jspecify.annotations.NullMarked;
