package org.gleis.kernel.conformance;

/** Counts what a check has exercised. */
final class Tally {
  int instances;
  int solvable;
  long runs;
  long prunings;
  long reasons;
}
