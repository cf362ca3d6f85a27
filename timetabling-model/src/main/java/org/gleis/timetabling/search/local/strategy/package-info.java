/**
 * The strategies of local search: weighted ejection and simulated annealing, first for a valid
 * timetable and then for a cheap one. Their loops allocate nothing, except to judge a definition or
 * a formula.
 */
@NullMarked
package org.gleis.timetabling.search.local.strategy;

import org.jspecify.annotations.NullMarked;
