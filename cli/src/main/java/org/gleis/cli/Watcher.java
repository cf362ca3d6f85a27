package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.solve.SolveOptions;
import org.gleis.timetabling.solve.SolveResult;
import org.gleis.timetabling.solve.Standing;
import org.gleis.timetabling.solve.Timetabler;
import org.jspecify.annotations.Nullable;

/** Beside the search, shows its progress and saves its best timetable from time to time. */
final class Watcher implements Consumer<Standing> {
  private static final long TICK_MILLIS = 250;
  private static final double FIRST_SAVE = 1;
  private static final double PARTIAL_INTERVAL = 5;

  /** Saving takes at most about one part in this many of the time. */
  private static final int THRIFT = 20;

  private final School school;
  private final ResultFolder folder;
  private final ProgressLine progress;
  private final PrintWriter err;
  private final long began;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Standing best;
  private double savedStanding = -1;
  private double savedAt;
  private double pause;
  private boolean savedValid;
  private boolean warned;

  /** {@code began} is the command's start, by {@link System#nanoTime}. */
  Watcher(School school, ResultFolder folder, ProgressLine progress, PrintWriter err, long began) {
    this.school = school;
    this.folder = folder;
    this.progress = progress;
    this.err = err;
    this.began = began;
  }

  @Override
  public void accept(Standing standing) {
    best = standing;
  }

  /** Runs the search, and returns once nothing more is being written. */
  SolveResult watch(SolveOptions options) {
    Thread thread = new Thread(this::tick, "gleis-progress");
    thread.setDaemon(true);
    thread.start();
    try {
      return Timetabler.solve(school, options, this);
    } finally {
      stopped.countDown();
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      progress.clear();
    }
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private void tick() {
    folder.prepare();
    try {
      while (!stopped.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        Standing standing = best;
        progress.show(standing, seconds());
        if (standing != null && isDue(standing)) {
          save(standing);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isDue(Standing standing) {
    boolean valid = standing.verdict().isValid();
    double wait =
        valid && !savedValid ? FIRST_SAVE : Math.max(pause, valid ? FIRST_SAVE : PARTIAL_INTERVAL);
    return standing.seconds() > savedStanding && seconds() - savedAt >= wait;
  }

  private void save(Standing standing) {
    double start = seconds();
    progress.clear();
    try {
      folder.write(Outcomes.soFar(school, standing), false);
      savedStanding = standing.seconds();
      savedValid = standing.verdict().isValid();
    } catch (IOException e) {
      // The search goes on, since there may be room again by its end.
      if (!warned) {
        err.println("gleis: warning: the best timetable so far was not saved: " + e.getMessage());
      }
      warned = true;
    }
    savedAt = seconds();
    pause = THRIFT * (savedAt - start);
  }
}
