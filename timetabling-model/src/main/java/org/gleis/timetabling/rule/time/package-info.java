/** When a lesson may take place. */
@NullMarked
package org.gleis.timetabling.rule.time;

import org.jspecify.annotations.NullMarked;
