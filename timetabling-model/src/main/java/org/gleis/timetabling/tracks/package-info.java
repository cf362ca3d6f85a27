/** The tracks that a school's couplings imply. */
@NullMarked
package org.gleis.timetabling.tracks;

import org.jspecify.annotations.NullMarked;
