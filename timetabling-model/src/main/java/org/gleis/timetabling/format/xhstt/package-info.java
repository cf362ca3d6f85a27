/** XHSTT, the archive format of research on school timetabling. */
@NullMarked
package org.gleis.timetabling.format.xhstt;

import org.jspecify.annotations.NullMarked;
