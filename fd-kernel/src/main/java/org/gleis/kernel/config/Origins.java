package org.gleis.kernel.config;

import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;

/** Names the jar that code came from. */
final class Origins {
  private Origins() {}

  static String of(Class<?> type) {
    if (type.getClassLoader() instanceof PluginClassLoader plugin) {
      return plugin.jarName();
    }
    CodeSource source = type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location == null ? "class path" : of(location);
  }

  /** The jar's file name, or the whole path of a folder of classes. */
  static String of(URL location) {
    String path = URLDecoder.decode(location.getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
    int jarEnd = path.lastIndexOf(".jar");
    return jarEnd < 0 ? path : path.substring(path.lastIndexOf('/', jarEnd) + 1, jarEnd + 4);
  }
}
