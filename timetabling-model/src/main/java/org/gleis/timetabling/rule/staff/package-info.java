/** Who holds the slots of courses, and how much. */
@NullMarked
package org.gleis.timetabling.rule.staff;

import org.jspecify.annotations.NullMarked;
