/** Proves a soft cost that every valid timetable has. It knows no rule family. */
@NullMarked
package org.gleis.timetabling.bound;

import org.jspecify.annotations.NullMarked;
