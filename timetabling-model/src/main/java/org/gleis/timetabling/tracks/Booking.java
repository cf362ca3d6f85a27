package org.gleis.timetabling.tracks;

/**
 * The time that a block of lessons takes from someone.
 *
 * @param block the block
 * @param length the number of periods from the block's start
 */
public record Booking(int block, int length) {}
