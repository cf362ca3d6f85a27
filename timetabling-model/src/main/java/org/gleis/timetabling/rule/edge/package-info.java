/** Lessons at either end of someone's day. */
@NullMarked
package org.gleis.timetabling.rule.edge;

import org.jspecify.annotations.NullMarked;
