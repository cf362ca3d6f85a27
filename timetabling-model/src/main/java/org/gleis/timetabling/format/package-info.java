/** Reads a school from a file of any format, and replaces files safely. */
@NullMarked
package org.gleis.timetabling.format;

import org.jspecify.annotations.NullMarked;
