package org.gleis.cli.flatzinc;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.gleis.api.IntVar;
import org.gleis.kernel.Literal;
import org.gleis.kernel.Solution;
import org.gleis.kernel.Solver;
import org.gleis.kernel.Status;
import org.jspecify.annotations.Nullable;

/** Runs solvers side by side for one solution or the best. The first to finish ends them all. */
final class Race {
  private static final long NONE = Long.MAX_VALUE;
  private static final long FIRST_PATIENCE_NANOS = 500_000_000;

  private final @Nullable IntVar objective;
  private final boolean maximize;
  private final Printer printer;
  private final long mostSolutions;
  private volatile long bestCost = NONE;
  private volatile @Nullable Solver leader;
  private volatile boolean over;
  private volatile boolean complete;

  // A better solution came too late to be printed, so the last printed one is not the optimum.
  private volatile boolean dropped;

  Race(@Nullable IntVar objective, boolean maximize, Printer printer, long mostSolutions) {
    this.objective = objective;
    this.maximize = maximize;
    this.printer = printer;
    this.mostSolutions = objective == null ? 1 : mostSolutions;
  }

  /** Says whether optimality or impossibility was proved. */
  boolean run(List<Solver> solvers, Supplier<Duration> timeLeft) {
    CompletableFuture<?>[] others = new CompletableFuture<?>[solvers.size() - 1];
    for (int i = 0; i < others.length; i++) {
      Solver solver = solvers.get(i + 1);
      others[i] =
          CompletableFuture.runAsync(
              () -> search(solver, timeLeft), job -> new Thread(job).start());
    }
    search(solvers.get(0), timeLeft);
    try {
      CompletableFuture.allOf(others).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
    return complete && !dropped;
  }

  private void search(Solver solver, Supplier<Duration> timeLeft) {
    solver.onSolution(solution -> offer(solver, solution));
    try {
      // A solver that has fallen behind starts over from the best bound, ever more rarely.
      for (long patience = FIRST_PATIENCE_NANOS; !over; patience *= 2) {
        long bound = bestCost;
        long due = System.nanoTime() + patience;
        solver.stopWhen(
            () -> over || (bestCost < bound && !solver.equals(leader) && System.nanoTime() > due));
        Status status = improveOn(bound, solver.timeLimit(timeLeft.get()));
        if (status == Status.OPTIMAL || status == Status.IMPOSSIBLE) {
          complete = true;
          return;
        } else if (timeLeft.get().compareTo(Duration.ZERO) <= 0) {
          return;
        }
      }
    } finally {
      over = true;
    }
  }

  private Status improveOn(long cost, Solver solver) {
    if (objective == null) {
      return solver.solve().status();
    } else if (cost == NONE) {
      return (maximize ? solver.maximize(objective) : solver.minimize(objective)).status();
    } else if (maximize) {
      return solver.maximize(objective, List.of(Literal.ge(objective, (int) (1 - cost)))).status();
    }
    return solver.minimize(objective, List.of(Literal.le(objective, (int) (cost - 1)))).status();
  }

  private synchronized void offer(Solver finder, Solution solution) {
    long cost = objective == null ? 0 : solution.value(objective) * (maximize ? -1L : 1L);
    if (cost < bestCost && over) {
      dropped = true;
    } else if (cost < bestCost) {
      leader = finder;
      bestCost = cost;
      if (!printer.accept(solution, mostSolutions)) {
        over = true;
      }
    }
  }
}
