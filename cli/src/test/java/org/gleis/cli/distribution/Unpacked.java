package org.gleis.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;

/** The distribution, unpacked outside the checkout in a path with a space. */
record Unpacked(Path home, Path work) {
  static final String VERSION = System.getProperty("gleis.version");

  static Path archive(String suffix) {
    return Path.of(System.getProperty("gleis.target"), "gleis-" + VERSION + suffix);
  }

  static Unpacked in(Path folder) throws IOException, InterruptedException {
    Path parent = Files.createDirectory(folder.resolve("my tools"));
    Shell.run(parent, "tar", "-xzf", archive(".tar.gz")).exits(0);
    return new Unpacked(
        parent.resolve("gleis-" + VERSION), Files.createDirectory(folder.resolve("my work")));
  }

  Run gleis(Object... arguments) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(home.resolve("bin/gleis")));
    command.addAll(List.of(arguments));
    return Shell.run(work, command.toArray());
  }

  Path jar(String module) {
    return home.resolve("lib/" + module + "-" + VERSION + ".jar");
  }

  /** Builds examples/plugin as its own Maven project, tests included, and gives its jar. */
  Path buildExamplePlugin() throws IOException, InterruptedException {
    Path project = home.resolve("examples/plugin");
    Path maven = Path.of(System.getProperty("maven.home"), "bin/mvn");
    Path repository = repository();
    Run build = Shell.run(project, maven, "-B", "-Dmaven.repo.local=" + repository, "package");
    // JUnit would warn of each link as it cleans up.
    try (Stream<Path> files = Files.walk(repository)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
    assertThat(build.exits(0).out()).containsPattern("Tests run: [1-9]");
    return project.resolve("target/example-plugin-1.0.jar");
  }

  /**
   * The user's Maven repository as after "mvn install", made of links so that it stays as it is.
   */
  private Path repository() throws IOException {
    Path real = Path.of(System.getProperty("maven.repository"));
    Path view = work.resolve("repository");
    linkAllBut("org", real, view);
    linkAllBut("gleis", real.resolve("org"), view.resolve("org"));
    install(view, "gleis-parent", Path.of("../pom.xml"), ".pom");
    for (String module : List.of("fd-api", "fd-kernel", "timetabling-model")) {
      install(view, module, Path.of("..", module, "pom.xml"), ".pom");
      install(view, module, jar(module), ".jar");
    }
    return view;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static void install(Path repository, String artifact, Path file, String suffix)
      throws IOException {
    Path folder =
        Files.createDirectories(repository.resolve("org/gleis/" + artifact + "/" + VERSION));
    Files.copy(file, folder.resolve(artifact + "-" + VERSION + suffix));
  }
}
