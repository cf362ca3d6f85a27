/** Where a lesson may take place. */
@NullMarked
package org.gleis.timetabling.rule.room;

import org.jspecify.annotations.NullMarked;
