package org.gleis.kernel;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.gleis.kernel.propagation.Watchdog;

/** The limits of one call of a solver. */
final class Budget {
  /** Unwinds the search when a limit is reached. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final Options options;
  private final Counters counters;
  private final long start = System.nanoTime();
  private final long nodesBefore;
  private final long deadEndsBefore;
  private BooleanSupplier superseded = () -> false;

  Budget(Options options, Counters counters) {
    this.options = options;
    this.counters = counters;
    nodesBefore = counters.nodes;
    deadEndsBefore = counters.deadEnds;
  }

  void alsoStopWhen(BooleanSupplier condition) {
    superseded = condition;
  }

  long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** Does the work of the call, and ends it at the limits even if a pruner does not return. */
  <T> T guard(Supplier<T> work) {
    return Watchdog.guard(counters.tallies(), this::isOver, work);
  }

  private boolean isOver() {
    return options.cancelled
        || (options.nanosLimit != Long.MAX_VALUE && elapsedNanos() >= options.nanosLimit)
        || options.stop.getAsBoolean();
  }

  /** Throws if the time is up or somebody has asked for a stop. */
  void poll() {
    if (superseded.getAsBoolean() || isOver() || Thread.currentThread().isInterrupted()) {
      throw new Spent();
    }
  }

  /** Counts a branch, or throws if no more may be taken. */
  void takeBranch() {
    if (counters.nodes - nodesBefore >= options.nodeLimit) {
      throw new Spent();
    }
    counters.nodes++;
  }

  /** Throws if the search may not go on after the dead end that it has just met. */
  void surviveDeadEnd() {
    if (counters.deadEnds - deadEndsBefore >= options.deadEndLimit) {
      throw new Spent();
    }
  }
}
