/** The standard wishes, which any school can ask for by name. */
@NullMarked
package org.gleis.timetabling.format.wishes;

import org.jspecify.annotations.NullMarked;
