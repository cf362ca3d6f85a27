package org.gleis.cli;

import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. Java has begun to shut down by then, so a hook
 * holds that up until the results are written, and then exits with the command's own code.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 60;
  private static final long MILLIS_TO_REPORT_A_FAULT = 1000;

  private final Thread command = Thread.currentThread();
  private final Thread hook = new Thread(this::awaitResults, "gleis-interruption");
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile @Nullable ExitCode code;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean isRequested() {
    return requested;
  }

  /** Says that all output is flushed, and how the command ended. */
  void finished(ExitCode exitCode) {
    code = exitCode;
  }

  private void awaitResults() {
    requested = true;
    try {
      if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && code == null) {
        command.join(MILLIS_TO_REPORT_A_FAULT);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(Objects.requireNonNullElse(code, ExitCode.FAILED).code());
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the process.
    }
  }
}
