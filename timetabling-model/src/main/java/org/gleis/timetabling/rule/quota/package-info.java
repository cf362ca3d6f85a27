/** Upper limits on what lessons bring to a room, a building or a set of periods. */
@NullMarked
package org.gleis.timetabling.rule.quota;

import org.jspecify.annotations.NullMarked;
