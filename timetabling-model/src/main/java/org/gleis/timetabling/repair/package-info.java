/**
 * Local search for timetables: weighted ejection finds one, and annealing lowers its cost. A unit
 * is a block of lessons that start together. Nothing is allocated once a search runs.
 */
@NullMarked
package org.gleis.timetabling.repair;

import org.jspecify.annotations.NullMarked;
