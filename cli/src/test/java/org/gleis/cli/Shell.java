package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs other programs for a test. */
public final class Shell {
  /** The MiniZinc that the tests use: the one that the variable MINIZINC names, or the PATH's. */
  public static final String MINIZINC = System.getenv().getOrDefault("MINIZINC", "minizinc");

  private Shell() {}

  /** Runs a command in {@code folder}, on the Java of the tests. Arguments may be paths. */
  public static Run run(Path folder, Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("gleis", ".out");
    Path err = Files.createTempFile("gleis", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GLEIS_"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // These runs are short, and the optimising compiler would only slow them.
    builder.environment().put("GLEIS_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
