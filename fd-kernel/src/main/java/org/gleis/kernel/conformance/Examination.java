package org.gleis.kernel.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.gleis.api.Constraint;
import org.jspecify.annotations.Nullable;

/** One check from start to end. It runs on a thread of its own, so that a hang can be reported. */
final class Examination<C extends Constraint> {
  private static final int DIVES = 3;
  private static final long TICK_MILLIS = 50;

  private final Plan<C> plan;
  private final Tally tally = new Tally();
  private final AtomicLong trials = new AtomicLong();
  private volatile @Nullable Constraint current;
  private volatile boolean abandoned;

  Examination(Plan<C> plan) {
    this.plan = plan;
  }

  Report conduct() {
    FutureTask<Report> task = new FutureTask<>(this::examine);
    Thread worker = new Thread(task, "conformance");
    worker.setDaemon(true);
    worker.start();
    try {
      // Ticks are counted, not clock time, so a suspended process is not taken for a hung one.
      long seen = -1;
      for (long idle = 0; idle * TICK_MILLIS <= plan.patience().toMillis(); idle++) {
        worker.join(TICK_MILLIS);
        if (task.isDone()) {
          return task.get();
        }
        if (trials.get() != seen) {
          seen = trials.get();
          idle = 0;
        }
      }
      return hung(worker);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the check was interrupted", e);
    } catch (ExecutionException e) {
      return report(new Breach(Fault.EXCEPTION, "It threw " + e.getCause(), e.getCause()), "");
    } finally {
      abandoned = true;
      worker.interrupt();
    }
  }

  private Report hung(Thread worker) {
    Constraint constraint = current;
    String place =
        Arrays.stream(worker.getStackTrace())
            .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
            .findFirst()
            .map(frame -> ", at " + frame)
            .orElse("");
    return report(
        new Breach(
            Fault.ENDLESS_RUN,
            "It was still running after " + plan.patience().toMillis() + " ms" + place + "."),
        constraint == null ? "" : Failure.introduce(constraint));
  }

  private Report examine() {
    SplittableRandom seeds = new SplittableRandom(plan.seed());
    for (int i = 0; i < plan.instances() && !abandoned; i++) {
      Tape sample = Tape.random(seeds.nextLong());
      List<Tape> dives = seeds.longs(DIVES).mapToObj(Tape::random).toList();
      Failure[] found = new Failure[1];
      Breach inSample = Breach.of(() -> found[0] = attempt(sample, dives, tally));
      if (inSample != null) {
        Constraint constraint = current;
        return report(inSample, constraint == null ? "" : Failure.introduce(constraint));
      }
      if (found[0] != null) {
        Failure smallest = Shrinker.shrink(found[0], this::attemptEdited);
        return report(smallest.breach, smallest.tell());
      }
    }
    return report(vacuity(), "");
  }

  private @Nullable Failure attemptEdited(Tape sample, List<Tape> dives) {
    Failure[] found = new Failure[1];
    Breach inSample = Breach.of(() -> found[0] = attempt(sample, dives, new Tally()));
    return inSample == null ? found[0] : null;
  }

  private @Nullable Failure attempt(Tape sample, List<Tape> dives, Tally counts) {
    trials.incrementAndGet();
    current = null;
    C constraint = abandoned ? null : plan.samples().apply(new TapeSampler(sample)).orElse(null);
    current = constraint;
    if (constraint == null || !plan.provider().accepts(constraint)) {
      return null;
    }
    BruteForce truth = new BruteForce(constraint);
    Subject<C> subject =
        new Subject<>(plan.provider(), plan.options(), plan.plainRule(), constraint, truth);
    counts.instances++;
    counts.solvable += truth.solutions().isEmpty() ? 0 : 1;
    for (Tape tape : dives) {
      Dive<C> dive = new Dive<>(subject, tape, counts);
      Breach breach = dive.walk();
      if (breach != null) {
        return new Failure(breach, sample.choices(), tape.choices(), constraint, dive.story());
      }
    }
    return null;
  }

  private @Nullable Breach vacuity() {
    if (tally.instances == 0) {
      return new Breach(
          Fault.VACUOUS,
          "There is no sample that it accepts. Override sample(), or call samples(...).");
    }
    if (tally.solvable == 0) {
      return new Breach(Fault.VACUOUS, "No sample has a solution, so none could be lost.");
    }
    if (tally.prunings == 0) {
      return new Breach(Fault.VACUOUS, "It never removed a value or failed on any sample.");
    }
    return null;
  }

  private Report report(@Nullable Breach breach, String story) {
    return new Report(plan.provider().id(), plan.seed(), tally, breach, story);
  }
}
