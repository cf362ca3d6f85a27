/** What it takes to cut a small school out of a large one. */
@NullMarked
package org.gleis.timetabling.search.part;

import org.jspecify.annotations.NullMarked;
