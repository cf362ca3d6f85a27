package org.gleis.timetabling.solve;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.search.local.problem.Problem;

/** Runs the workers of one search, the first of them on the caller's thread. */
final class Workers {
  private Workers() {}

  /** The kernel takes its turns on the second thread, if there is one. */
  static void run(SharedIncumbent incumbent, Problem problem) {
    SolveOptions options = incumbent.options;
    boolean withKernel = options.search() == Search.AUTO;
    long seed = options.effort().seed();
    ThreadFault fault = new ThreadFault(incumbent::abandon);
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < options.threads(); i++) {
      Worker worker = new Worker(incumbent, problem, seed + i * 1_000_003L, withKernel && i == 1);
      Thread thread = new Thread(worker, "gleis-search-" + i);
      thread.setUncaughtExceptionHandler(fault);
      thread.start();
      threads.add(thread);
    }
    try {
      new Worker(incumbent, problem, seed, withKernel && threads.isEmpty()).run();
    } finally {
      incumbent.abandon();
      threads.forEach(Uninterruptibles::joinUninterruptibly);
    }
    fault.rethrow();
  }
}
