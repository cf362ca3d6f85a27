package org.gleis.kernel.propagation;

/** What the propagators of one pruner have done. */
public final class Tally {
  public long calls;
  public long prunings;
  public long failures;
  public long nanos;
}
