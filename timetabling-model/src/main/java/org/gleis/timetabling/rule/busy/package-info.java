/**
 * The pattern of busy periods over the parts of the calendar: hours, days, gaps, runs, spans and
 * rests.
 */
@NullMarked
package org.gleis.timetabling.rule.busy;

import org.jspecify.annotations.NullMarked;
