package org.gleis.kernel.conformance;

/** Counts what a check has exercised. */
final class Tally {
  private static final long MOST_WORK = 150_000;

  int instances;
  int solvable;
  long runs;
  long prunings;
  long reasons;
  int largeInstances;
  boolean tooSlowForWide;
  // About the number of values read and copied, which limits the effort on one large instance.
  long work;

  boolean isSpent() {
    return work > MOST_WORK;
  }
}
