/** Joins counting, the kernel and local search into one search for a timetable. */
@NullMarked
package org.gleis.timetabling.solve;

import org.jspecify.annotations.NullMarked;
