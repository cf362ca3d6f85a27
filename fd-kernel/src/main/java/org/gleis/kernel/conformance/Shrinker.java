package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Edits the tapes of a failure for as long as a simpler failure of the same kind comes of it. */
final class Shrinker {
  /** Tries one instance with some dives, and gives their first failure or null. */
  interface Trial {
    @Nullable Failure attempt(Tape sample, List<Tape> dives);
  }

  private static final int FRESH_DIVES = 4;

  private final Trial trial;
  private Failure best;
  private int attemptsLeft;

  private Shrinker(Failure failure, Trial trial, int attempts) {
    this.trial = trial;
    this.best = failure;
    // Each repeat of an endless run is costly.
    this.attemptsLeft =
        failure.breach.fault() == Fault.ENDLESS_RUN ? Math.min(40, attempts) : attempts;
  }

  static Failure shrink(Failure failure, Trial trial, int attempts) {
    Shrinker shrinker = new Shrinker(failure, trial, attempts);
    boolean improved = true;
    while (improved) {
      improved = shrinker.edit(true);
      improved |= shrinker.edit(false);
    }
    return shrinker.best;
  }

  private boolean edit(boolean sample) {
    boolean improved = false;
    for (int at = 0; at < tape(sample).length && attemptsLeft > 0; at++) {
      while (at < tape(sample).length && editAt(sample, at)) {
        improved = true;
      }
    }
    return improved;
  }

  private long[] tape(boolean sample) {
    return sample ? best.sampleTape : best.diveTape;
  }

  private boolean editAt(boolean sample, int at) {
    long[] tape = tape(sample);
    long choice = tape[at];
    for (long smaller : LongStream.of(0, 1, choice / 2, choice - 1).distinct().toArray()) {
      long[] lowered = tape.clone();
      lowered[at] = smaller;
      if (smaller >= 0 && smaller < choice && accept(sample, lowered)) {
        return true;
      }
    }
    for (int length = Math.min(7, tape.length - at); length > 0; length--) {
      long[] cut = new long[tape.length - length];
      System.arraycopy(tape, 0, cut, 0, at);
      System.arraycopy(tape, at + length, cut, at, cut.length - at);
      if (accept(sample, cut)) {
        return true;
      }
      // A list's length is drawn before its items, and has to fall when one of them goes.
      for (int count = 1; sample && count < Math.min(at, 4); count++) {
        long[] shorter = cut.clone();
        if (shorter[count]-- > 0 && accept(true, shorter)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean accept(boolean sample, long[] edited) {
    if (attemptsLeft-- <= 0) {
      return false;
    }
    List<Tape> dives = new ArrayList<>();
    dives.add(Tape.replaying(sample ? best.diveTape : edited));
    // The old dive may mean something else in a new instance.
    for (int i = 0; sample && i < FRESH_DIVES; i++) {
      dives.add(Tape.random((long) attemptsLeft * FRESH_DIVES + i));
    }
    Failure found = trial.attempt(Tape.replaying(sample ? edited : best.sampleTape), dives);
    if (found == null
        || found.breach.fault() != best.breach.fault()
        || Failure.SIMPLICITY.compare(found, best) >= 0) {
      return false;
    }
    best = found;
    return true;
  }
}
