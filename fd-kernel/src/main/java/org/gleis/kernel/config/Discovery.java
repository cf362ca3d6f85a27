package org.gleis.kernel.config;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.gleis.api.spi.NamedConstraint;
import org.gleis.api.spi.PropagatorProvider;
import org.gleis.api.spi.SearchProvider;

/** Finds providers with {@link ServiceLoader}: the host's first, then each plugin jar's. */
final class Discovery {
  private static final String SERVICES = "META-INF/services/";
  private static final List<String> SERVICE_FILES =
      List.of(
          SERVICES + PropagatorProvider.class.getName(),
          SERVICES + NamedConstraint.class.getName(),
          SERVICES + SearchProvider.class.getName());

  private static final String RULE_FAMILIES = SERVICES + HostApi.RULE_FAMILY;

  private Discovery() {}

  static Catalogue discover(Settings settings) {
    Catalogue catalogue = new Catalogue();
    ClassLoader host = Discovery.class.getClassLoader();
    try {
      addProviders(host, catalogue);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw PrunerFault.ofJar(firstBrokenJar(host), Diagnosis.of(e), e);
    }
    List<Path> jars = settings.pluginsFolder().map(dir -> jarsIn(dir, settings)).orElse(List.of());
    List<PluginClassLoader> plugins = new ArrayList<>();
    for (Path jar : jars) {
      plugins.add(open(jar, plugins));
    }
    for (PluginClassLoader plugin : plugins) {
      try {
        addProviders(plugin, catalogue);
      } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
        throw PrunerFault.ofJar(plugin.jarName(), Diagnosis.of(e), e);
      }
    }
    catalogue.plugins().addAll(plugins);
    return catalogue;
  }

  /** The providers of a service that the kernel does not know itself. */
  static <S> List<S> providers(Class<S> service, List<PluginClassLoader> plugins) {
    Discovery.class.getModule().addUses(service);
    List<S> found = providers(service, service.getClassLoader(), "on the class path");
    plugins.forEach(plugin -> found.addAll(providers(service, plugin, plugin.jarName())));
    return List.copyOf(found);
  }

  private static <S> List<S> providers(Class<S> service, ClassLoader loader, String origin) {
    List<ServiceLoader.Provider<S>> listed;
    try {
      listed = ServiceLoader.load(service, loader).stream().toList();
    } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
      throw PrunerFault.ofJar(origin, Diagnosis.of(e), e);
    }
    List<S> made = new ArrayList<>();
    for (ServiceLoader.Provider<S> provider : listed) {
      try {
        made.add(provider.get());
      } catch (ServiceConfigurationError | LinkageError e) {
        throw PrunerFault.threw(provider.type(), e);
      }
    }
    return made;
  }

  private static void addProviders(ClassLoader loader, Catalogue catalogue) {
    for (PropagatorProvider<?> provider : ServiceLoader.load(PropagatorProvider.class, loader)) {
      catalogue.add(provider);
    }
    for (NamedConstraint constraint : ServiceLoader.load(NamedConstraint.class, loader)) {
      catalogue.add(constraint);
    }
    for (SearchProvider search : ServiceLoader.load(SearchProvider.class, loader)) {
      catalogue.add(search);
    }
  }

  private static List<Path> jarsIn(Path folder, Settings settings) {
    if (!Files.isDirectory(folder)) {
      throw settings.refusal(Settings.PLUGINS, folder + " is not a folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Discovery::isJar).sorted().toList();
    } catch (IOException e) {
      throw settings.refusal(Settings.PLUGINS, "cannot list " + folder + ": " + e);
    }
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private static PluginClassLoader open(Path file, List<PluginClassLoader> siblings) {
    String name = String.valueOf(file.getFileName());
    try (JarFile jar = new JarFile(file.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
      List<String> providers = new ArrayList<>();
      for (String serviceFile : Iterables.concat(SERVICE_FILES, List.of(RULE_FAMILIES))) {
        if (jar.getEntry(serviceFile) != null) {
          providers.addAll(classNames(jar.getInputStream(jar.getEntry(serviceFile))));
        }
      }
      if (providers.isEmpty()) {
        throw PrunerFault.ofJar(name, "lists no provider in " + SERVICE_FILES.get(0), null);
      }
      Compatibility.check(jar, name, providers);
      return new PluginClassLoader(file, siblings);
    } catch (IOException e) {
      throw PrunerFault.ofJar(name, "is not a readable jar: " + e.getMessage(), e);
    }
  }

  private static List<String> classNames(InputStream serviceFile) throws IOException {
    try (serviceFile) {
      return new String(serviceFile.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  /** ServiceLoader does not say which jar of the host failed, so try their providers one by one. */
  private static String firstBrokenJar(ClassLoader host) {
    String suspect = "on the class path";
    try {
      for (String serviceFile : SERVICE_FILES) {
        for (URL declaration : Collections.list(host.getResources(serviceFile))) {
          for (String provider : classNames(declaration.openStream())) {
            if (!canBeMade(provider, host)) {
              return Origins.of(declaration).replace(serviceFile, "");
            }
          }
        }
      }
      return suspect;
    } catch (IOException e) {
      return suspect;
    }
  }

  private static boolean canBeMade(String provider, ClassLoader host) {
    try {
      Object made = Class.forName(provider, true, host).getConstructor().newInstance();
      return made instanceof PropagatorProvider
          || made instanceof NamedConstraint
          || made instanceof SearchProvider;
    } catch (IllegalAccessException e) {
      // A module may keep its providers from everyone but ServiceLoader.
      return true;
    } catch (ReflectiveOperationException | LinkageError e) {
      return false;
    }
  }
}
