package org.gleis.cli.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the Maven module of a class from where it lies, so that no package name can mislead. */
final class Modules {
  private static final Pattern LOCATION =
      Pattern.compile(
          ".*/(fd-api|fd-kernel|propagators-[a-z]+|timetabling-model|cli)"
              + "(/target/(?:\\w+/)?classes(?:/|$)|-\\d[^/]*\\.jar).*");

  private Modules() {}

  /** The module's name, or "" for a class of the JDK or a library. */
  static String of(JavaClass type) {
    return type.getBaseComponentType().getSource().map(s -> at(s.getUri().toString())).orElse("");
  }

  private static String at(String location) {
    Matcher matcher = LOCATION.matcher(location);
    return matcher.matches() ? matcher.group(1) : "";
  }

  /** Each module's jar or folder of main classes. */
  static Map<String, Path> onClassPath() {
    Map<String, Path> modules = new TreeMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.endsWith("-tests.jar")) {
        modules.put(at(Path.of(entry).toUri().toString()), Path.of(entry));
      }
    }
    modules.remove("");
    return modules;
  }
}
