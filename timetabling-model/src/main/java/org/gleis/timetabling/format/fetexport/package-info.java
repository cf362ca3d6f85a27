/** Writes any school as a new FET file, as far as FET can hold it. */
@NullMarked
package org.gleis.timetabling.format.fetexport;

import org.jspecify.annotations.NullMarked;
