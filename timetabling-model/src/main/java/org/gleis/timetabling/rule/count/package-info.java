/** How many lessons, or meetings, lie in some sets of periods. */
@NullMarked
package org.gleis.timetabling.rule.count;

import org.jspecify.annotations.NullMarked;
