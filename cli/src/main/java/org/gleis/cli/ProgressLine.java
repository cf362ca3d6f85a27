package org.gleis.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Progress on standard error: one line rewritten on a terminal, and plain lines elsewhere. */
final class ProgressLine {
  private static final double PLAIN_INTERVAL = 2;
  private static final double PLAIN_SILENCE = 60;

  private final PrintWriter err;
  private final boolean live;
  private final @Nullable Duration limit;
  private int width;
  private String lastState = "";
  private double lastPrinted;

  ProgressLine(PrintWriter err, boolean live, @Nullable Duration limit) {
    this.err = err;
    this.live = live;
    this.limit = limit;
  }

  /** Whether standard error is a terminal. Java tells this only of standard input and output. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean onTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      // Java 22 to 24 have a console even without a terminal.
      int java = Runtime.version().feature();
      return System.console() != null && (java < 22 || java > 24);
    }
  }

  synchronized void show(String state, double seconds) {
    String time =
        limit == null
            ? (long) seconds + " s"
            : (long) Math.max(0, Math.ceil(limit.toMillis() / 1e3 - seconds)) + " s left";
    String line = state + ", " + time;
    if (live) {
      err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
      err.flush();
      width = line.length();
    } else if (seconds - lastPrinted
        >= (state.equals(lastState) ? PLAIN_SILENCE : PLAIN_INTERVAL)) {
      err.println(line);
      lastState = state;
      lastPrinted = seconds;
    }
  }

  /** Prints a line that stays. */
  synchronized void println(String line) {
    clear();
    err.println(line);
  }

  /** Makes room for other output. */
  synchronized void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }
}
