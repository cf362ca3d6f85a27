package org.gleis.kernel.config;

import java.util.List;
import org.gleis.api.Constraint;

/**
 * The packages that plugins share with the host: fd-api's, and the timetabler's SPI if it is there.
 */
final class HostApi {
  static final String RULE_FAMILY = "org.gleis.timetabling.spi.RuleFamily";

  private static final String API = "org.gleis.api.";
  private static final String RULES = "org.gleis.timetabling.spi.";
  private static final List<String> PACKAGES = hasTimetabler() ? List.of(API, RULES) : List.of(API);

  private HostApi() {}

  private static boolean hasTimetabler() {
    try {
      load(RULE_FAMILY);
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  static boolean contains(String className) {
    return PACKAGES.stream().anyMatch(className::startsWith);
  }

  /** Whether one of the words of a linkage error's message begins with such a package. */
  static boolean isNamedIn(String message) {
    return PACKAGES.stream().anyMatch(prefix -> message.contains(" " + prefix));
  }

  static Class<?> load(String className) throws ClassNotFoundException {
    ClassLoader host =
        (className.startsWith(API) ? Constraint.class : HostApi.class).getClassLoader();
    return Class.forName(className, false, host);
  }
}
