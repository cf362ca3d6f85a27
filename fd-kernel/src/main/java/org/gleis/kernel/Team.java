package org.gleis.kernel;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.gleis.kernel.search.NogoodPool;
import org.jspecify.annotations.Nullable;

/**
 * The searches of one call: one in the caller's thread, and helpers in threads of their own. They
 * share the incumbent and short nogoods, and the first to finish ends them all. The listener, the
 * limits, a strategy and a tracer belong to the caller's thread alone.
 */
final class Team {
  final Goal goal;
  final Incumbent incumbent;
  final NogoodPool pool;

  private final Workspace workspace;
  private final int threads;
  private final Thread caller = Thread.currentThread();
  private volatile boolean over;
  private volatile @Nullable Search finisher;
  private volatile @Nullable Throwable fault;

  Team(Workspace workspace, Goal goal) {
    this.workspace = workspace;
    this.goal = goal;
    Options options = workspace.options;
    threads = goal.enumerates() || options.knownSolution != null ? 1 : options.threads;
    incumbent = new Incumbent(goal);
    pool = new NogoodPool(workspace.formulation.variables().size());
    if (goal.optimises()) {
      incumbent.limitTo(-workspace.store.lower(goal.objective() ^ 1));
    }
  }

  boolean hasHelpers() {
    return threads > 1;
  }

  void run(Budget budget) {
    List<Thread> helpers = new ArrayList<>();
    List<Counters> helpersWork = new ArrayList<>();
    try {
      for (int number = 1; number < threads; number++) {
        helpersWork.add(new Counters(workspace.pruners));
        helpers.add(startHelper(number, helpersWork.get(number - 1)));
      }
      if (hasHelpers()) {
        budget.alsoStopWhen(this::reportAndAskIfOver);
      }
      search(workspace, budget, 0);
    } finally {
      over = true;
      helpers.forEach(Uninterruptibles::joinUninterruptibly);
      helpersWork.forEach(workspace.counters::add);
    }
    Throwable thrown = fault;
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
    report();
  }

  private Thread startHelper(int number, Counters counters) {
    Options options = workspace.options.forHelper(number, () -> over);
    Runnable help =
        () -> {
          try {
            Budget budget = new Budget(options, counters);
            budget.guard(
                () -> {
                  Workspace own =
                      new Workspace(
                          workspace.modelVariables,
                          workspace.formulation,
                          workspace.pruners,
                          options,
                          counters,
                          options.seed);
                  search(own, budget, number);
                  return own;
                });
          } catch (RuntimeException | Error e) {
            fault = e;
            over = true;
          }
        };
    Thread thread = new Thread(help, "gleis-search-" + number);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void search(Workspace own, Budget budget, int number) {
    Search search =
        own.learns()
            ? new LearningSearch(own, this, Mix.of(number, threads))
            : new DepthFirstSearch(own, this);
    if (search.run(budget)) {
      finisher = search;
      over = true;
    }
  }

  /** Takes a solution from any thread. */
  void publish(Solution solution) {
    incumbent.offer(solution);
    if (!goal.optimises() && !goal.enumerates()) {
      over = true;
    }
    if (Thread.currentThread().equals(caller)) {
      report();
    }
  }

  private boolean reportAndAskIfOver() {
    report();
    return over;
  }

  private void report() {
    for (Solution next = incumbent.takeUnreported();
        next != null;
        next = incumbent.takeUnreported()) {
      workspace.counters.solutions++;
      workspace.options.onSolution.accept(next);
    }
  }

  /** What the call has found, once it has run. */
  Result result(Statistics statistics) {
    Search finished = finisher;
    Solution best = incumbent.best();
    if (best == null && finished != null) {
      return new Result(Status.IMPOSSIBLE, null, finished.core, OptionalInt.empty(), statistics);
    } else if (!goal.optimises()) {
      boolean all = finished != null && goal.enumerates();
      Status status = best == null ? Status.UNKNOWN : all ? Status.ALL_FOUND : Status.SOLVED;
      return new Result(status, best, List.of(), OptionalInt.empty(), statistics);
    }
    long bound = finished != null ? incumbent.reached() : incumbent.bound();
    Status status =
        best == null ? Status.UNKNOWN : finished != null ? Status.OPTIMAL : Status.SOLVED;
    int value = (int) ((goal.objective() & 1) == 0 ? bound : -bound);
    return new Result(status, best, List.of(), OptionalInt.of(value), statistics);
  }
}
