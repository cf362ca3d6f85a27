/** How often a teacher or a class changes rooms or buildings. */
@NullMarked
package org.gleis.timetabling.rule.change;

import org.jspecify.annotations.NullMarked;
