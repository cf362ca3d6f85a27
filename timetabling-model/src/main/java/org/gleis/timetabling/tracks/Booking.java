package org.gleis.timetabling.tracks;

import org.jspecify.annotations.Nullable;

/**
 * The time that a block of lessons takes from someone.
 *
 * @param block the block
 * @param length the number of periods from the block's start
 */
public record Booking(int block, int length) {
  // Written out, because the generated ones are slow until compiled, and every run hashes these.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Booking booking && block == booking.block && length == booking.length;
  }

  @Override
  public int hashCode() {
    return 31 * block + length;
  }
}
