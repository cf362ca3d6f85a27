/** A partial timetable without clashes, with its costs, penalties and undo. */
@NullMarked
package org.gleis.timetabling.search.local.state;

import org.jspecify.annotations.NullMarked;
