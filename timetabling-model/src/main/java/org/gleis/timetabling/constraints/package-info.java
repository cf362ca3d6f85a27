/** A school as variables and constraints, and the kernel's searches for its timetables. */
@NullMarked
package org.gleis.timetabling.constraints;

import org.jspecify.annotations.NullMarked;
