package org.gleis.timetabling.search.kernel;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.gleis.kernel.Model;
import org.gleis.kernel.Solver;
import org.gleis.kernel.config.Pruners;

/**
 * The means and limits of one search.
 *
 * @param pruners the pruners and their settings
 * @param seed the seed of all random choices
 * @param time the time allowed from the call on, the building of the model included
 * @param deadEnds the number of the dead end at which to give up
 * @param cancelled asked often; the search ends once it is true
 * @param setUp applied to each solver before it runs, to trace or to time it
 * @param tracks whether to post the inferred tracks
 */
public record Effort(
    Pruners pruners,
    long seed,
    Duration time,
    long deadEnds,
    BooleanSupplier cancelled,
    Consumer<Solver> setUp,
    boolean tracks) {
  /** No limits, seed 0, and tracks. */
  public static Effort of(Pruners pruners) {
    return new Effort(
        pruners,
        0,
        ChronoUnit.FOREVER.getDuration(),
        Long.MAX_VALUE,
        () -> false,
        solver -> {},
        true);
  }

  public Effort withSeed(long other) {
    return new Effort(pruners, other, time, deadEnds, cancelled, setUp, tracks);
  }

  public Effort withTime(Duration other) {
    return new Effort(pruners, seed, other, deadEnds, cancelled, setUp, tracks);
  }

  public Effort withDeadEnds(long other) {
    return new Effort(pruners, seed, time, other, cancelled, setUp, tracks);
  }

  public Effort withCancelled(BooleanSupplier other) {
    return new Effort(pruners, seed, time, deadEnds, other, setUp, tracks);
  }

  public Effort withSetUp(Consumer<Solver> other) {
    return new Effort(pruners, seed, time, deadEnds, cancelled, other, tracks);
  }

  public Effort withTracks(boolean other) {
    return new Effort(pruners, seed, time, deadEnds, cancelled, setUp, other);
  }

  /** The time allowed, in seconds. */
  public double seconds() {
    return time.getSeconds() + time.getNano() / 1e9;
  }

  /** Starts the times. The answer tells whether the time is up or the search was cancelled. */
  public BooleanSupplier start() {
    long began = System.nanoTime();
    if (time.compareTo(Duration.ofNanos(Long.MAX_VALUE)) >= 0) {
      return cancelled;
    }
    long nanos = time.isNegative() ? 0 : time.toNanos();
    return () -> System.nanoTime() - began >= nanos || cancelled.getAsBoolean();
  }

  /** A solver for a small model inside local search, which the search's threads do not share. */
  public Solver solver(Model model) {
    return solver(model, cancelled).deadEndLimit(Long.MAX_VALUE);
  }

  Solver solver(Model model, BooleanSupplier stop) {
    Solver solver =
        new Solver(model, pruners).threads(1).seed(seed).deadEndLimit(deadEnds).stopWhen(stop);
    setUp.accept(solver);
    return solver;
  }
}
