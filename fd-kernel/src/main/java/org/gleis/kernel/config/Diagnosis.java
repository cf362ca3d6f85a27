package org.gleis.kernel.config;

import java.util.ServiceConfigurationError;

/** Turns what a plugin's code threw into the rest of a sentence that begins with its name. */
final class Diagnosis {

  private Diagnosis() {}

  static String of(Throwable thrown) {
    Throwable cause = thrown.getCause();
    boolean wrapper =
        thrown instanceof ServiceConfigurationError
            || thrown instanceof ExceptionInInitializerError;
    if (wrapper && cause != null && !(cause instanceof NoSuchMethodException)) {
      return of(cause);
    }
    String message = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
    if (thrown instanceof ServiceConfigurationError) {
      return "declares a provider that cannot be used: " + message.replaceFirst("^\\S+: ", "");
    }
    if (thrown instanceof UnsupportedClassVersionError) {
      return "was built for a newer Java than " + Runtime.version().feature() + ": " + message;
    }
    if (thrown instanceof ClassFormatError) {
      return "holds a damaged class: " + message;
    }
    if (thrown instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
      String missing = message.replace('/', '.');
      return HostApi.contains(missing)
          ? newerApi(missing)
          : "needs the class " + missing + ", which is not in its jar";
    }
    if (thrown instanceof NoSuchMethodError && HostApi.isNamedIn(message)) {
      return newerApi(message);
    }
    return "threw "
        + thrown.getClass().getSimpleName()
        + (thrown.getMessage() == null ? "" : ": " + message)
        + place(thrown);
  }

  static String newerApi(String missing) {
    return "was built for a newer Gleis API: this version has no " + missing;
  }

  /** The innermost frame outside the JDK, which is where the author will want to look. */
  private static String place(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      String module = frame.getModuleName();
      if ((module == null || !module.startsWith("java.")) && frame.getFileName() != null) {
        return " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
