package org.gleis.timetabling.search.local.support;

/** A small, fast generator (SplitMix64) whose sequence does not depend on the Java version. */
public final class RandomSource {
  private long state;

  public RandomSource(long seed) {
    state = seed;
    state = next();
  }

  private long next() {
    state += 0x9E3779B97F4A7C15L;
    return scramble(state);
  }

  /** A bijection that spreads neighbouring numbers far apart. */
  public static long scramble(long number) {
    long z = (number ^ (number >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  public int among(int[] values) {
    return values[below(values.length)];
  }

  /** A number from 0 up to, but without, 1. */
  public double fraction() {
    return (next() >>> 11) * 0x1.0p-53;
  }
}
