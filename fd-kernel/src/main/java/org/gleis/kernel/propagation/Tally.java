package org.gleis.kernel.propagation;

import org.gleis.kernel.config.Pruner;

/** What the propagators of one pruner have done in one thread, and whether one is at work. */
public final class Tally {
  public long calls;
  public long prunings;
  public long failures;
  public long nanos;

  final Pruner pruner;
  // Odd while the pruner's code runs. The watchdog reads it unsynchronised, which does no harm to
  // a value that has stood for seconds, and costs the solver nothing.
  int visits;
  volatile boolean stopped;

  public Tally(Pruner pruner) {
    this.pruner = pruner;
  }

  void enter() {
    visits |= 1;
  }

  void leave() {
    visits = (visits | 1) + 1;
  }
}
