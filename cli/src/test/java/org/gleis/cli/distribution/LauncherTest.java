package org.gleis.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.gleis.cli.Run;
import org.gleis.cli.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When ./gleis builds. Scripts stand in for Maven and for what it builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> ../builds.log
      echo "Maven's chatter"
      sleep 0.2
      [ ! -f fd-api/src/main/Broken.java ] || exit 1
      mkdir -p cli/target/launcher/lib
      touch cli/target/launcher/cli-1.jar
      """;

  @TempDir Path folder;

  @BeforeEach
  void makeCheckout() throws IOException {
    write("my clone/gleis", Files.readString(Path.of("../gleis")));
    write(
        "my clone/cli/src/dist/bin/gleis",
        "printf '[%s]' \"$@\" \"${PWD##*/}\"; [ \"$1\" != fail ]");
    write("my clone/fd-api/src/main/A.java", "");
    write("tools/mvn", MAVEN);
    Files.createSymbolicLink(folder.resolve("tools/gleis"), Path.of("../my clone/gleis"));
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Run shell(String script) throws Exception {
    return Shell.run(folder.resolve("tools"), "sh", "-c", "PATH=$PWD:$PATH; " + script);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds.log")).size();
  }

  @Test
  void buildsOnceAndQuietlyWhenStartedTwice() throws Exception {
    Run both = shell("gleis 'a b' '*' & gleis 'a b' '*'; wait").exits(0);
    assertThat(both.out()).isEqualTo("[a b][*][tools]".repeat(2));
    assertThat(both.err()).isEqualTo("gleis: building...\n");
    assertThat(shell("gleis fail").exits(1).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void rebuildsAfterAnEditOrADeletionAndKeepsTwoBuilds() throws Exception {
    shell("gleis x").exits(0);
    write("my clone/fd-api/src/main/A.java", "edited");
    shell("gleis x").exits(0);
    Files.delete(folder.resolve("my clone/fd-api/src/main/A.java"));
    shell("gleis x; gleis x").exits(0);
    assertThat(builds()).isEqualTo(3);
    try (Stream<Path> kept = Files.list(folder.resolve("my clone/target/installations"))) {
      assertThat(kept.filter(Files::isDirectory)).hasSize(2);
    }
  }

  @Test
  void aSourceFromTheFutureIsBuiltOnce() throws Exception {
    Path source = folder.resolve("my clone/fd-api/src/main/A.java");
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 3_600_000));
    shell("gleis x; gleis x").exits(0);
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsLogAndNeverRunsTheOldOne() throws Exception {
    shell("gleis x").exits(0);
    write("my clone/fd-api/src/main/Broken.java", "");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = shell("gleis x").exits(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("Maven's chatter", "the build failed");
    }
  }
}
