package org.gleis.timetabling.explain;

import java.util.List;
import org.gleis.timetabling.school.Rule;

/**
 * A count that does not add up, before the limits behind its figures are known.
 *
 * @param text what cannot be
 * @param claim the part of the text that stays the same in any excerpt that bears it out
 * @param advice what to relax
 * @param lessons the lessons counted
 * @param support other lessons on which the count may rest
 * @param rules rules on which it rests although they bind none of these lessons
 */
record Finding(
    String text,
    String claim,
    String advice,
    List<Integer> lessons,
    List<Integer> support,
    List<Rule> rules) {}
