package org.gleis.kernel.conformance;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A recorded sequence of choices, each stored as its distance from the smallest option. Any
 * sequence can be replayed, so a failure is shrunk by editing its tape (MacIver and Donaldson,
 * "Test-Case Reduction via Test-Case Generation", 2020).
 */
final class Tape {
  private final long[] script;
  private final @Nullable SplittableRandom random;
  private final LongStream.Builder taken = LongStream.builder();
  private int position;

  private Tape(long[] script, @Nullable SplittableRandom random) {
    this.script = script;
    this.random = random;
  }

  static Tape random(long seed) {
    return new Tape(new long[0], new SplittableRandom(seed));
  }

  /** Replays {@code script}, and takes the smallest option once it has run out. */
  static Tape replaying(long[] script) {
    return new Tape(script, null);
  }

  /** A choice from 0 to {@code options - 1}. */
  long below(long options) {
    long choice = 0;
    if (random != null) {
      choice = random.nextLong(options);
    } else if (position < script.length) {
      choice = Math.min(script[position++], options - 1);
    }
    taken.add(choice);
    return choice;
  }

  int below(int options) {
    return (int) below((long) options);
  }

  /** Ends the recording. */
  long[] choices() {
    return taken.build().toArray();
  }
}
