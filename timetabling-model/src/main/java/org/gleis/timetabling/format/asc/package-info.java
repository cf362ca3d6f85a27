/** The XML export of aSc TimeTables, in the dialects of 2008 and 2012. */
@NullMarked
package org.gleis.timetabling.format.asc;

import org.jspecify.annotations.NullMarked;
