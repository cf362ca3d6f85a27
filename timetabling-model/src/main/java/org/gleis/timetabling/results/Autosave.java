package org.gleis.timetabling.results;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.Incumbent;
import org.gleis.timetabling.solve.ThreadFault;
import org.jspecify.annotations.Nullable;

/** Beside the search, saves its best timetable from time to time. */
public final class Autosave implements AutoCloseable {
  private static final long TICK_MILLIS = 250;
  private static final double FIRST_SAVE = 1;
  private static final double PARTIAL_INTERVAL = 5;

  /** Saving takes at most about one part in this many of the time. */
  private static final int THRIFT = 20;

  private final School school;
  private final Folder folder;
  private final Consumer<IOException> onFailure;
  private final long began = System.nanoTime();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread = new Thread(this::tick, "gleis-autosave");
  private volatile @Nullable Incumbent best;
  private final ThreadFault fault = new ThreadFault(() -> {});
  private double savedFoundAt = -1;
  private double savedAt;
  private double pause;
  private boolean savedValid;
  private boolean warned;

  /** Starts the thread. {@code onFailure} hears of the first save that the disk refuses. */
  public Autosave(School school, Folder folder, Consumer<IOException> onFailure) {
    this.school = school;
    this.folder = folder;
    this.onFailure = onFailure;
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(fault);
    thread.start();
  }

  public void offer(Incumbent incumbent) {
    best = incumbent;
  }

  /** Whether the thread has died, so that the search should end and {@link #close} will throw. */
  public boolean hasFailed() {
    return fault.hasOccurred();
  }

  /** Returns once nothing more is being written. */
  @Override
  public void close() {
    stopped.countDown();
    Uninterruptibles.joinUninterruptibly(thread);
    fault.rethrow();
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private void tick() {
    folder.prepare();
    while (!Uninterruptibles.awaitUninterruptibly(stopped, TICK_MILLIS, TimeUnit.MILLISECONDS)) {
      Incumbent incumbent = best;
      if (incumbent != null && isDue(incumbent)) {
        save(incumbent);
      }
    }
  }

  private boolean isDue(Incumbent incumbent) {
    boolean valid = incumbent.verdict().isValid();
    double wait =
        valid && !savedValid ? FIRST_SAVE : Math.max(pause, valid ? FIRST_SAVE : PARTIAL_INTERVAL);
    return incumbent.seconds() > savedFoundAt && seconds() - savedAt >= wait;
  }

  private void save(Incumbent incumbent) {
    double start = seconds();
    try {
      folder.write(Outcomes.soFar(school, incumbent), false);
      savedFoundAt = incumbent.seconds();
      savedValid = incumbent.verdict().isValid();
    } catch (IOException e) {
      // The search goes on, since there may be room again by its end.
      if (!warned) {
        onFailure.accept(e);
      }
      warned = true;
    }
    savedAt = seconds();
    pause = THRIFT * (savedAt - start);
  }
}
