/** How courses are split into meetings, and when those take place. */
@NullMarked
package org.gleis.timetabling.rule.meeting;

import org.jspecify.annotations.NullMarked;
