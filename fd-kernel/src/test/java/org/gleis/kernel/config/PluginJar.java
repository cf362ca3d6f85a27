package org.gleis.kernel.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.gleis.api.spi.PropagatorProvider;

/** A plugin jar that a test compiles, and may then damage. */
final class PluginJar {
  final Map<String, byte[]> entries = new TreeMap<>();

  /** The source of {@code acme.<name>}: a pruner that runs {@code body} when it is created. */
  static String provider(String name, String id, String body, String members) {
    return """
    package acme;
    import org.gleis.api.*;
    import org.gleis.api.spi.*;
    public class %s implements PropagatorProvider<Constraint> {
      public String id() { return %s; }
      public Class<Constraint> constraintType() { return Constraint.class; }
      public Priority priority() { return Priority.LOW; }
      public Propagator create(Constraint c, Setup setup) { %s return d -> Outcome.DONE; }
      %s
    }
    """
        .formatted(name, id, body, members);
  }

  static String provider(String name, String id) {
    return provider(name, '"' + id + '"', "", "");
  }

  /** Compiles sources, each of which starts with its package and holds one public type. */
  static PluginJar compile(Path scratch, String... sources) throws IOException {
    Path work = Files.createTempDirectory(scratch, "build");
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (String source : sources) {
      String name = source.replaceFirst("(?s).*?public (?:class|interface) (\\w+).*", "$1");
      arguments.add(Files.writeString(work.resolve(name + ".java"), source).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(code).as(log.toString(UTF_8)).isZero();
    PluginJar jar = new PluginJar();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        jar.entries.put(name, Files.readAllBytes(file));
      }
    }
    return jar;
  }

  PluginJar providing(String... classNames) {
    return providing(PropagatorProvider.class, classNames);
  }

  PluginJar providing(Class<?> service, String... classNames) {
    return listing(service.getName(), classNames);
  }

  PluginJar listing(String service, String... classNames) {
    entries.put("META-INF/services/" + service, String.join("\n", classNames).getBytes(UTF_8));
    return this;
  }

  /** A copy that lacks the entries whose names start with {@code prefix}. */
  PluginJar without(String prefix) {
    PluginJar copy = new PluginJar();
    copy.entries.putAll(entries);
    copy.entries.keySet().removeIf(name -> name.startsWith(prefix));
    return copy;
  }

  void write(Path file) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
