package org.gleis.timetabling.results;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.gleis.timetabling.format.AtomicFile;

/** The content of a file, which a thread of its own renders while the caller does the others. */
final class BackgroundContent implements AtomicFile.Content {
  private final FutureTask<ByteArrayOutputStream> rendering;

  BackgroundContent(AtomicFile.Content content) {
    rendering =
        new FutureTask<>(
            () -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              content.writeTo(bytes);
              return bytes;
            });
    Thread thread = new Thread(rendering, "gleis-render");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the content, and throws what rendering it has thrown. */
  @Override
  public void writeTo(OutputStream out) throws IOException {
    try {
      Objects.requireNonNull(Uninterruptibles.getUninterruptibly(rendering)).writeTo(out);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }
}
