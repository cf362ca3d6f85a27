/** Rooms that have to be in use. */
@NullMarked
package org.gleis.timetabling.rule.cover;

import org.jspecify.annotations.NullMarked;
