/**
 * Makes the watchers of one state: those of the rule families, and Gleis's own for definitions,
 * formulas and meetings.
 */
@NullMarked
package org.gleis.timetabling.search.local.watch;

import org.jspecify.annotations.NullMarked;
