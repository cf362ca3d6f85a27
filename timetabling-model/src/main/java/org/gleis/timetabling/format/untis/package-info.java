/** The GPU text files of Untis. */
@NullMarked
package org.gleis.timetabling.format.untis;

import org.jspecify.annotations.NullMarked;
