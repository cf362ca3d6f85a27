/** Gleis's own school and timetable files. */
@NullMarked
package org.gleis.timetabling.format.yaml;

import org.jspecify.annotations.NullMarked;
