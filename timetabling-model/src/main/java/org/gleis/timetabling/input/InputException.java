package org.gleis.timetabling.input;

import org.gleis.api.Stability;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user, and names file, line and cause. */
@Stability(Stability.Level.STABLE)
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;

  /** A fault at {@code line} of {@code file}, or of the whole file if the line is not positive. */
  public InputException(String file, int line, String cause) {
    this(file, line, cause, null);
  }

  /** The same, keeping the exception that revealed it. */
  public InputException(String file, int line, String cause, @Nullable Throwable revealedBy) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause, revealedBy);
    this.file = file;
    this.line = Math.max(0, line);
  }

  /** The file or, for input that is given in code, a name such as {@code rule 3}. */
  public String file() {
    return file;
  }

  /** The line, from 1, or 0 if the fault has none. */
  public int line() {
    return line;
  }
}
