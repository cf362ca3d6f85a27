/** A timetable, and the plain checker that defines what each rule means. */
@NullMarked
package org.gleis.timetabling.timetable;

import org.jspecify.annotations.NullMarked;
