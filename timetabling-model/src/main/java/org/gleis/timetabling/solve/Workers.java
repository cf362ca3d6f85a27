package org.gleis.timetabling.solve;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.search.local.problem.Problem;
import org.gleis.timetabling.spi.Course;
import org.jspecify.annotations.Nullable;

/** Runs the workers of one search, the first of them on the caller's thread. */
final class Workers {
  /** The kernel's seconds for each of local search, alone and with a thread to spare. */
  private static final double SHARE_ALONE = 0.15;

  private static final double SHARE_BESIDE = 1;

  /** The most of those seconds that go to the lower bound. */
  private static final double BOUND_ALONE = 0.1;

  private static final double BOUND_BESIDE = 0.6;

  /**
   * Above this many lessons and candidates for slots, times periods, the kernel's full model costs
   * more than it finds.
   */
  private static final long LARGEST_FOR_KERNEL = 120_000;

  private Workers() {}

  private static long modelSize(School school) {
    long choices = school.lessons().size();
    for (Course course : school.courses()) {
      for (Course.Slot slot : course.slots()) {
        choices += (long) course.lessons().size() * slot.candidates().size();
      }
    }
    return choices * school.week().periodCount();
  }

  static void run(SharedIncumbent incumbent, Problem problem) {
    SolveOptions options = incumbent.options;
    boolean useKernel =
        options.search() == Search.AUTO
            && modelSize(incumbent.presolved.school()) <= LARGEST_FOR_KERNEL;
    boolean useBound = options.search() == Search.AUTO;
    long seed = options.effort().seed();
    AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    for (int i = 1; i < options.threads(); i++) {
      Worker worker =
          new Worker(
              incumbent,
              problem,
              seed + i * 1_000_003L,
              useKernel && i == 1 ? SHARE_BESIDE : 0,
              useBound && i == 1 ? BOUND_BESIDE : 0);
      Thread thread = new Thread(worker, "gleis-search-" + i);
      thread.setUncaughtExceptionHandler(
          (dead, thrown) -> {
            fault.compareAndSet(null, thrown);
            incumbent.abandon();
          });
      thread.start();
      threads.add(thread);
    }
    try {
      new Worker(
              incumbent,
              problem,
              seed,
              useKernel && threads.isEmpty() ? SHARE_ALONE : 0,
              useBound && threads.isEmpty() ? BOUND_ALONE : 0)
          .run();
    } finally {
      incumbent.abandon();
      threads.forEach(Uninterruptibles::joinUninterruptibly);
    }
    Throwable thrown = fault.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }
}
