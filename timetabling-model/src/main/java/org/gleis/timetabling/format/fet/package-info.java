/** Reads FET's files into a school, and writes a timetable in FET's result form. */
@NullMarked
package org.gleis.timetabling.format.fet;

import org.jspecify.annotations.NullMarked;
