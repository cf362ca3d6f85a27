package org.gleis.cli;

/** How a command ended. */
enum ExitCode {
  /** A valid timetable was written, or the check passed. */
  OK(0),
  /** The check failed, or a fault in Gleis or in a plugin. */
  FAILED(1),
  /** Bad usage or bad input. */
  BAD_INPUT(2),
  /** Proved impossible. */
  IMPOSSIBLE(3),
  /** A limit was reached first. */
  LIMIT(4);

  private final int code;

  ExitCode(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
