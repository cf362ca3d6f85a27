package org.gleis.kernel.propagation;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gleis.kernel.config.PrunerFault;
import org.jspecify.annotations.Nullable;

/**
 * Ends a call whose pruner does not return when the call's limit has passed. One daemon thread
 * looks after all calls, and exists only while there are some.
 *
 * <p>It counts ticks and not clock time, so a paused process is not taken for a hung pruner.
 */
public final class Watchdog {
  private static final long TICK_MILLIS = 100;
  private static final int IDLE_TICKS = 50;
  // How long one run has to last before it counts as endless, and how much of that past the limit.
  private static final int LONGEST_RUN_TICKS = 20;
  private static final int GRACE_TICKS = 5;
  // When the thread is stopped by force, and when it is given up, after it was asked to stop.
  private static final int FORCE_TICK = 2;
  private static final int LAST_TICK = 15;

  private static final Set<Watchdog> CALLS = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean PATROLLING = new AtomicBoolean();

  private final Thread thread = Thread.currentThread();
  private final Collection<Tally> tallies;
  private final BooleanSupplier overdue;
  private int lastVisits;
  private int stuckTicks;
  private int overdueTicks;
  private int stoppingTicks;
  private boolean ended;
  // An interrupt that came from elsewhere stays for the caller to see.
  private boolean ownInterrupt;
  private @Nullable PrunerFault fault;

  private Watchdog(Collection<Tally> tallies, BooleanSupplier overdue) {
    this.tallies = tallies;
    this.overdue = overdue;
  }

  /**
   * Does {@code work}, whose pruners count in {@code tallies}, in this thread.
   *
   * @param overdue whether the limit has passed; asked from another thread once a run seems endless
   * @throws PrunerFault if a pruner had to be stopped
   */
  public static <T> T guard(Collection<Tally> tallies, BooleanSupplier overdue, Supplier<T> work) {
    Watchdog call = new Watchdog(tallies, overdue);
    CALLS.add(call);
    T outcome;
    try {
      if (PATROLLING.compareAndSet(false, true)) {
        Thread patrol = new Thread(null, Watchdog::patrol, "gleis-watchdog", 0, false);
        patrol.setDaemon(true);
        patrol.start();
      }
      outcome = work.get();
    } catch (RuntimeException | Error e) {
      tallies.forEach(Tally::leave);
      call.end();
      throw e;
    }
    call.end();
    return outcome;
  }

  // Whatever a stopped pruner went on to return or throw, it is not to be trusted.
  private synchronized void end() {
    ended = true;
    CALLS.remove(this);
    if (fault != null) {
      tallies.forEach(tally -> tally.stopped = false);
      if (ownInterrupt) {
        Thread.interrupted();
      }
      throw fault;
    }
  }

  private static void patrol() {
    do {
      for (int idle = 0; idle < IDLE_TICKS; idle = CALLS.isEmpty() ? idle + 1 : 0) {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(TICK_MILLIS));
        CALLS.forEach(Watchdog::tick);
      }
      PATROLLING.set(false);
    } while (!CALLS.isEmpty() && PATROLLING.compareAndSet(false, true));
  }

  private void tick() {
    int visits = 0;
    Tally busy = null;
    for (Tally tally : tallies) {
      visits += tally.visits;
      busy = (tally.visits & 1) == 1 ? tally : busy;
    }
    stuckTicks = visits == lastVisits ? stuckTicks + 1 : 0;
    lastVisits = visits;
    if (busy == null || stuckTicks < LONGEST_RUN_TICKS - GRACE_TICKS) {
      overdueTicks = 0;
    } else if (overdueTicks == 0 ? isOverdue() : overdueTicks < GRACE_TICKS) {
      overdueTicks++;
    } else if (overdueTicks > 0) {
      PrunerFault unheard = stop(busy);
      if (unheard != null) {
        thread.getUncaughtExceptionHandler().uncaughtException(thread, unheard);
      }
    }
  }

  private boolean isOverdue() {
    try {
      return thread.isInterrupted() || overdue.getAsBoolean();
    } catch (RuntimeException e) {
      // The condition would have ended the call in its own thread too.
      return true;
    }
  }

  /** Takes the next step to stop the thread, and gives the fault once all steps have failed. */
  private synchronized @Nullable PrunerFault stop(Tally culprit) {
    if (ended) {
      return null;
    } else if (fault == null) {
      StackTraceElement[] frames = thread.getStackTrace();
      fault = new PrunerFault(culprit.pruner, "did not return, and was stopped" + place(frames));
      fault.setStackTrace(frames);
      culprit.stopped = true;
      ownInterrupt = !thread.isInterrupted();
      thread.interrupt();
    } else if (++stoppingTicks == FORCE_TICK) {
      stopByForce();
    }
    return stoppingTicks == LAST_TICK ? fault : null;
  }

  /** The innermost frame outside the JDK and the kernel's own domains. */
  private static String place(StackTraceElement[] frames) {
    String ours = "(java|jdk|org\\.gleis\\.kernel\\.(state|propagation))\\..*";
    return Stream.of(frames)
        .filter(frame -> frame.getFileName() != null && !frame.getClassName().matches(ours))
        .findFirst()
        .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
  }

  // The thread is inside a pruner, and all that it may leave half done is thrown away.
  private void stopByForce() {
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException | SecurityException unsupported) {
      // From Java 20 on no thread can be stopped, so the fault goes to its handler.
    }
  }
}
