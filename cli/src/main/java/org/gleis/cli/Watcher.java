package org.gleis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.gleis.timetabling.Progress;
import org.gleis.timetabling.Result;
import org.gleis.timetabling.ResultFolder;
import org.gleis.timetabling.School;
import org.gleis.timetabling.Timetabler;
import org.jspecify.annotations.Nullable;

/** Beside the search, shows its progress and what happens to its folder. */
final class Watcher implements ResultFolder.Listener {
  private static final long TICK_MILLIS = 250;

  private final ProgressLine line;
  private final long began;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Progress best;

  /** {@code began} is the command's start, by {@link System#nanoTime}. */
  Watcher(ProgressLine line, long began) {
    this.line = line;
    this.began = began;
  }

  @Override
  public void moved(Path from, Path to) {
    line.println(
        from.equals(to.resolveSibling("previous"))
            ? "Moved " + from + " to " + to
            : "Moved files of an earlier run to " + to);
  }

  @Override
  public void notSaved(IOException cause) {
    line.println("gleis: warning: the best timetable so far was not saved: " + cause.getMessage());
  }

  /** Runs the search, and returns once nothing more is being shown. */
  Result solve(Timetabler timetabler, School school) {
    Thread thread = new Thread(this::tick, "gleis-progress");
    thread.setDaemon(true);
    thread.start();
    try {
      return timetabler.withProgress(progress -> best = progress).solve(school);
    } finally {
      stopped.countDown();
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      line.clear();
    }
  }

  private void tick() {
    try {
      while (!stopped.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        line.show(Objects.toString(best, "searching"), (System.nanoTime() - began) / 1e9);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError e) {
      // The search needs far more than this line does, so it reports the lack or gets by.
    }
  }
}
