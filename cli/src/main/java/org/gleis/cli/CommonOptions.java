package org.gleis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gleis.kernel.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
  // Puts these after a command's own options in its help.
  private static final int LAST = 1000;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = LAST,
      description = "Read settings from a properties file.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "-D",
      paramLabel = "KEY=VALUE",
      order = LAST + 1,
      description = "Set one property, such as pruners.disabled='track.*'.")
  Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = LAST + 2,
      description = "Load plugin jars from this folder, not the installation's.")
  @Nullable Path plugins;

  @Option(
      names = "--stack-trace",
      order = LAST + 3,
      description = "Print the stack trace of a failure.")
  boolean stackTrace;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = LAST + 4,
      description = "Print this help.")
  boolean help;

  boolean configures() {
    return !files.isEmpty() || !properties.isEmpty() || plugins != null;
  }

  boolean wantsStackTrace() {
    return stackTrace;
  }

  Settings layOver(Settings base) {
    Settings settings = base;
    for (Path file : files) {
      settings = settings.withFile(file);
    }
    settings = settings.with(properties);
    return plugins == null ? settings : settings.with(Installation.PLUGINS_KEY, plugins.toString());
  }
}
