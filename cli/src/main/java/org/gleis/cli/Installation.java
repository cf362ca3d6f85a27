package org.gleis.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.gleis.kernel.config.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The folder that Gleis runs from. The working directory is never consulted, so no code is loaded
 * just because it lies there.
 *
 * @param home what the launcher passed as {@code gleis.home}; null without a launcher
 */
record Installation(@Nullable Path home) {
  static final String PLUGINS_KEY = "plugins.dir";

  static Installation current() {
    String home = System.getProperty("gleis.home");
    return new Installation(home == null ? null : Path.of(home));
  }

  static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "(not from a jar)");
  }

  /** The defaults, with the installation's plugins folder and properties if it has them. */
  Settings settings() {
    Settings settings = Settings.defaults();
    if (home == null) {
      return settings;
    }
    Path plugins = home.resolve("plugins");
    if (Files.isDirectory(plugins)) {
      settings = settings.with(PLUGINS_KEY, plugins.toString());
    }
    Path properties = home.resolve("gleis.properties");
    return Files.exists(properties) ? settings.withFile(properties) : settings;
  }
}
