package org.gleis.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.gleis.api.constraint.AllDifferent;
import org.gleis.api.spi.Outcome;
import org.gleis.api.spi.Priority;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.config.Pruners;
import org.junit.jupiter.api.Test;

/** A pruner that never returns does not outlive a limit, and is named. */
class EndlessPrunerTest {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> checks = new ArrayList<>();

  /** Starts a solver whose limit passes once its pruner has called {@code stuck}. */
  private void start(Model model, int threadCount, Function<Runnable, Scripted> pruner) {
    AtomicBoolean stuck = new AtomicBoolean();
    Pruners pruners = Pruners.of(pruner.apply(() -> stuck.set(true)));
    Solver solver = new Solver(model, pruners).stopWhen(stuck::get).threads(threadCount);
    checks.add(
        threads.submit(
            () -> {
              assertThatThrownBy(solver::solve)
                  .isInstanceOf(PrunerFault.class)
                  .hasMessageContainingAll(
                      "test.scripted", "test-classes", "did not return", "EndlessPrunerTest.java");
              assertThat(Thread.currentThread().isInterrupted()).isFalse();
            }));
  }

  // The loops wait, so as to spare the machine.
  private static void loop(Runnable stuck, BooleanSupplier goesOn) {
    stuck.run();
    while (goesOn.getAsBoolean()) {
      LockSupport.parkNanos(10_000_000);
    }
  }

  private static Scripted reading(Runnable stuck) {
    return Scripted.of(
        (xs, d) -> {
          loop(stuck, () -> d.min(xs.get(0)) > 0);
          return Outcome.DONE;
        });
  }

  private static Scripted waiting(Runnable stuck) {
    return Scripted.of(
        (xs, d) -> {
          loop(stuck, () -> !Thread.currentThread().isInterrupted());
          return Outcome.FAILED;
        });
  }

  private static Scripted explaining(Runnable stuck) {
    return Scripted.of(
        (xs, d) -> {
          d.because((cue, why) -> loop(stuck, () -> true), 0);
          return d.isFixed(xs.get(0)) ? Outcome.FAILED : Outcome.DONE;
        });
  }

  private static Scripted creating(Runnable stuck) {
    return new Scripted(
        "test.scripted",
        Priority.LOW,
        (constraint, setup) -> {
          loop(stuck, () -> true);
          return d -> Outcome.DONE;
        });
  }

  // The cases run side by side, since each takes the watchdog's whole patience.
  @Test
  void isStoppedWhereverItHangs() throws Exception {
    Model posted = Puzzles.pigeons(3, 3);
    Model reified = new Model();
    reified.implies(reified.boolVar("b"), new AllDifferent(reified.intVars("x", 3, 1, 3)));
    start(posted, 1, EndlessPrunerTest::reading);
    start(posted, 2, EndlessPrunerTest::waiting);
    start(reified, 1, EndlessPrunerTest::waiting);
    if (Runtime.version().feature() < 20) {
      start(posted, 1, EndlessPrunerTest::explaining);
      start(reified, 1, EndlessPrunerTest::creating);
    }
    for (Future<?> check : checks) {
      check.get(1, TimeUnit.MINUTES);
    }
    threads.shutdown();
  }
}
