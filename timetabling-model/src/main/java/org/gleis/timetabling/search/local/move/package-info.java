/**
 * The moves of local search. One that fails leaves its journal to be rolled back. A <em>soft
 * price</em> says what one unit of soft cost counts against the weights of ejected blocks.
 */
@NullMarked
package org.gleis.timetabling.search.local.move;

import org.jspecify.annotations.NullMarked;
