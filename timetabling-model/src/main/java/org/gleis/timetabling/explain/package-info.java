/** Says why a school has no timetable. */
@NullMarked
package org.gleis.timetabling.explain;

import org.jspecify.annotations.NullMarked;
