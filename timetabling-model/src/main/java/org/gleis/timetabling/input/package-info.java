/** How every reader refuses its input. */
@NullMarked
package org.gleis.timetabling.input;

import org.jspecify.annotations.NullMarked;
