package org.gleis.kernel.conformance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Carries a fault out of the pruner's code. It is an error so that the pruner does not catch it.
 */
final class Breach extends Error {
  private static final long serialVersionUID = 1;

  private final Fault fault;

  Breach(Fault fault, String message) {
    this(fault, message, null);
  }

  Breach(Fault fault, String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
    this.fault = fault;
  }

  Fault fault() {
    return fault;
  }

  /** Runs {@code code}, and gives the breach that ended it, or null. */
  static @Nullable Breach of(Runnable code) {
    try {
      code.run();
      return null;
    } catch (Breach breach) {
      return breach;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      StackTraceElement[] frames = e.getStackTrace();
      String place =
          Arrays.stream(frames)
              .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
              .findFirst()
              .map(frame -> " at " + frame)
              .orElse("");
      return new Breach(Fault.EXCEPTION, "It threw " + e + place, e);
    }
  }
}
