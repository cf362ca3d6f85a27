/** Puts a search's results into words and files. */
@NullMarked
package org.gleis.timetabling.results;

import org.jspecify.annotations.NullMarked;
