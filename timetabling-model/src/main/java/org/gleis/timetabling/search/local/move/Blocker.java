package org.gleis.timetabling.search.local.move;

import org.gleis.timetabling.school.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Something that keeps unplaced lessons out of a partial timetable.
 *
 * @param rule the hard rule, or null if someone or some room is busy
 * @param text what it is, in the school's own names
 * @param starts how many starts of the unplaced lessons it rules out
 */
public record Blocker(@Nullable Rule rule, String text, int starts) {}
