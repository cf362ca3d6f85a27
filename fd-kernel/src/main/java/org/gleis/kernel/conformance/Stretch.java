package org.gleis.kernel.conformance;

import java.util.SplittableRandom;

/**
 * How a sample is made larger than its author drew it. The constraint's constructor and {@code
 * holds} have the last word on what is an instance: one that they throw on is dropped.
 *
 * @param wide whether some variables reach to the ends of the range of values
 * @param choice which of the sample's numbers is taken for a count and replaced, or -1 for none
 * @param count what replaces it
 * @param spread by how many values each variable grows for each of that count
 */
record Stretch(boolean wide, int choice, int count, int spread) {
  static final Stretch NONE = new Stretch(false, -1, 0, 0);

  private static final int MOST_VARIABLES = 300;

  /** The stretch of the large instance {@code number}: wide and long in turns. */
  static Stretch draw(int number, SplittableRandom random) {
    if (number % 2 == 0) {
      return new Stretch(true, -1, 0, 0);
    }
    // A few pass the 64 bits of a word; most are shorter, and so cheap enough to be tight.
    boolean pastWord = number % 10 == 3;
    return new Stretch(
        false,
        random.nextInt(6),
        pastWord ? random.nextInt(66, 71) : random.nextInt(12, 25),
        pastWord ? random.nextInt(2, 5) : random.nextInt(1, 4));
  }

  boolean isLarge() {
    return !equals(NONE);
  }

  Stretch withCount(int other) {
    return new Stretch(wide, choice, other, spread);
  }

  /** Whether an instance has grown as was meant, and not beyond what can be checked. */
  boolean shows(Box declared) {
    return wide
        ? declared.volume() > 1e9
        : declared.arity() >= count * 3 / 4 && declared.arity() <= MOST_VARIABLES;
  }
}
