/** All that backtracking restores: domains, trailed cells, the agenda and the history. Internal. */
@NullMarked
package org.gleis.kernel.state;

import org.jspecify.annotations.NullMarked;
