package org.gleis.kernel.config;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Loads one plugin jar. Of the host it sees the JDK and the {@link HostApi} only, so its own
 * libraries never meet the host's. What its jar lacks is sought in the other plugins, so that one
 * jar can add a pruner for another's constraint.
 */
final class PluginClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final String jarName;
  private final List<PluginClassLoader> siblings;

  /** {@code siblings} has to be complete before the first class is loaded. */
  PluginClassLoader(Path jar, List<PluginClassLoader> siblings) throws MalformedURLException {
    super(new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
    this.jarName = String.valueOf(jar.getFileName());
    this.siblings = siblings;
  }

  String jarName() {
    return jarName;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // Even a plugin that bundles fd-api gets the host's, or its providers would be of other types.
    if (HostApi.contains(name)) {
      return HostApi.load(name);
    }
    try {
      return super.loadClass(name, resolve);
    } catch (ClassNotFoundException missing) {
      String file = name.replace('.', '/') + ".class";
      for (PluginClassLoader sibling : siblings) {
        if (sibling.findResource(file) != null) {
          return sibling.loadOwnClass(name);
        }
      }
      throw missing;
    }
  }

  private Class<?> loadOwnClass(String name) throws ClassNotFoundException {
    return super.loadClass(name, false);
  }
}
