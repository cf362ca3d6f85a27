/**
 * A school compiled for local search. Nothing here changes once it is built, so threads share it,
 * and its arrays are for reading.
 */
@NullMarked
package org.gleis.timetabling.search.local.problem;

import org.jspecify.annotations.NullMarked;
