/** Lesson lists and timetables as CSV or XLSX tables. A row is an entry of the YAML file. */
@NullMarked
package org.gleis.timetabling.format.sheet;

import org.jspecify.annotations.NullMarked;
