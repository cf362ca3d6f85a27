package org.gleis.kernel.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.gleis.api.Constraint;
import org.gleis.api.spi.Sampler;
import org.jspecify.annotations.Nullable;

/** One check from start to end. It runs on a thread of its own, so that a hang can be reported. */
final class Examination<C extends Constraint> {
  private static final int DIVES = 3;
  private static final int MOST_DRAWS = 30;
  private static final long TICK_MILLIS = 50;

  private final Plan<C> plan;
  private final Tally tally = new Tally();
  private final AtomicLong trials = new AtomicLong();
  private volatile @Nullable Constraint current;
  private volatile boolean abandoned;
  private volatile boolean stretching;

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
    StackTraceElement[] frames = worker.getStackTrace();
    // A definition may be as plain as a loop over all values, and then cannot judge a wide
    // instance.
    if (stretching
        && Arrays.stream(frames)
            .anyMatch(f -> f.getClassName().equals(BruteForce.class.getName()))) {
      tally.tooSlowForWide = true;
      return report(null, "");
    }
    String place =
        Arrays.stream(frames)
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
      List<Tape> dives = dives(seeds, DIVES);
      Failure[] found = new Failure[1];
      Breach inSample = Breach.of(() -> found[0] = attempt(Stretch.NONE, sample, dives, tally));
      if (inSample != null) {
        Constraint constraint = current;
        return report(inSample, constraint == null ? "" : Failure.introduce(constraint));
      }
      if (found[0] != null) {
        return shrink(found[0], Stretch.NONE, 3000);
      }
    }
    Breach vacuity = vacuity();
    return vacuity == null ? examineLarge(seeds) : report(vacuity, "");
  }

  private static List<Tape> dives(SplittableRandom seeds, int count) {
    return seeds.longs(count).mapToObj(Tape::random).toList();
  }

  private Report examineLarge(SplittableRandom seeds) {
    stretching = true;
    for (int i = 0; i < plan.largeInstances() && !abandoned; i++) {
      Tally counts = new Tally();
      for (int draws = 0; draws < MOST_DRAWS && counts.instances == 0; draws++) {
        Stretch stretch = Stretch.draw(i, seeds);
        if (stretch.wide() && tally.tooSlowForWide) {
          break;
        }
        Failure found =
            attemptQuietly(stretch, Tape.random(seeds.nextLong()), dives(seeds, DIVES), counts);
        if (found != null && stretch.wide() && isOnlySlow(found.breach)) {
          tally.tooSlowForWide = true;
          counts.instances = 0;
        } else if (found != null) {
          return shorten(found, stretch, seeds);
        }
      }
      tally.largeInstances += counts.instances;
    }
    return report(null, "");
  }

  // A simple pruner may visit every value, or keep a table of them. That loses no solution.
  private static boolean isOnlySlow(Breach breach) {
    return breach.fault() == Fault.ENDLESS_RUN || breach.getCause() instanceof OutOfMemoryError;
  }

  /** Bisects the length of a long instance, before the tapes are edited. */
  private Report shorten(Failure failure, Stretch stretch, SplittableRandom seeds) {
    Failure best = failure;
    int failing = stretch.count();
    for (int passing = 0; passing + 1 < failing; ) {
      int middle = (passing + failing) / 2;
      Tape sample = Tape.replaying(best.sampleTape);
      Failure found =
          attemptQuietly(stretch.withCount(middle), sample, dives(seeds, 4 * DIVES), new Tally());
      if (found != null && found.breach.fault() == failure.breach.fault()) {
        best = found;
        failing = middle;
      } else {
        passing = middle;
      }
    }
    return shrink(best, stretch.withCount(failing), 1000 / (1 + failing));
  }

  private Report shrink(Failure failure, Stretch stretch, int attempts) {
    Failure smallest =
        Shrinker.shrink(
            failure,
            (sample, dives) -> attemptQuietly(stretch, sample, dives, new Tally()),
            attempts);
    return report(smallest.breach, smallest.tell());
  }

  /** An edited or stretched sample may be no instance at all, which is nobody's fault. */
  private @Nullable Failure attemptQuietly(
      Stretch stretch, Tape sample, List<Tape> dives, Tally counts) {
    Failure[] found = new Failure[1];
    Breach inSample = Breach.of(() -> found[0] = attempt(stretch, sample, dives, counts));
    return inSample == null ? found[0] : null;
  }

  private @Nullable Failure attempt(Stretch stretch, Tape sample, List<Tape> dives, Tally counts) {
    trials.incrementAndGet();
    current = null;
    Sampler sampler = new TapeSampler(sample, stretch);
    C constraint = abandoned ? null : plan.samples().apply(sampler).orElse(null);
    current = constraint;
    boolean large = stretch.isLarge();
    if (constraint == null
        || (large && !stretch.shows(Box.declared(constraint)))
        || !plan.provider().accepts(constraint)) {
      return null;
    }
    BruteForce truth = new BruteForce(constraint, large);
    if (large && !truth.isDefined()) {
      return null;
    }
    // A plain rule is meant to be slow.
    PlainRule<C> rule = large ? null : plan.plainRule();
    Subject<C> subject =
        new Subject<>(plan.provider(), plan.options(), rule, constraint, truth, stretch);
    counts.instances++;
    if (large && !truth.isComplete()) {
      List<Supplier<String>> story = new ArrayList<>();
      Witnesses witnesses = new Witnesses(subject, new Tally(), story);
      Breach breach = Breach.of(() -> truth.solutions().addAll(witnesses.plant()));
      if (breach != null) {
        return new Failure(breach, sample.choices(), new long[0], constraint, story);
      }
    }
    counts.solvable += truth.solutions().isEmpty() ? 0 : 1;
    for (Tape tape : dives) {
      counts.work = 0;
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
