package org.gleis.timetabling.school;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user, and names file, line and cause. */
public final class InputException extends org.gleis.timetabling.input.InputException {
  private static final long serialVersionUID = 1;

  /** A fault at {@code line} of {@code file}, or of the whole file if the line is not positive. */
  public InputException(String file, int line, String cause) {
    this(file, line, cause, null);
  }

  /** The same, keeping the exception that revealed it. */
  public InputException(String file, int line, String cause, @Nullable Throwable revealedBy) {
    super(file, line, cause, revealedBy);
  }
}
