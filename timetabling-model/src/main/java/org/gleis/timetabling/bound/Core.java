package org.gleis.timetabling.bound;

import java.util.BitSet;

/**
 * Wishes that cannot all be met. The sets never change.
 *
 * @param lessons the lessons that suffice for the proof
 * @param least what the wishes cost together in every valid timetable
 */
record Core(BitSet wishes, BitSet lessons, double least) {}
