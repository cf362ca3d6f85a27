package org.gleis.timetabling.solve;

import com.google.common.base.Throwables;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps the first exception that ends one of some threads, for the thread that waits for them. */
public final class ThreadFault implements Thread.UncaughtExceptionHandler {
  private final AtomicReference<@Nullable Throwable> first = new AtomicReference<>();
  private final Runnable onFault;

  /** {@code onFault} runs on the thread that has failed. */
  public ThreadFault(Runnable onFault) {
    this.onFault = onFault;
  }

  @Override
  public void uncaughtException(Thread dead, Throwable thrown) {
    first.compareAndSet(null, thrown);
    onFault.run();
  }

  public boolean hasOccurred() {
    return first.get() != null;
  }

  /** Throws the exception, if there was one. */
  public void rethrow() {
    Throwable thrown = first.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }
}
