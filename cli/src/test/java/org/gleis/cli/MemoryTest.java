package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryTest {
  @Test
  void aSchoolThatIsTooLargeGetsOneLine(@TempDir Path folder) throws Exception {
    StringBuilder school =
        new StringBuilder("format: 1\nweek: {days: 20, periods: 50}\nlessons:\n");
    for (int i = 0; i < 100; i++) {
      school.append("- {class: c%s, subject: S, teacher: t%s, periods: 900}\n".formatted(i, i));
    }
    Files.writeString(folder.resolve("s.yaml"), school);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    Run run =
        Shell.run(
            folder,
            java,
            "-Xmx16m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classes,
            Main.class.getName(),
            "solve",
            "s.yaml");
    assertThat(run.exits(1).err().lines())
        .containsExactly("gleis: out of memory; allow more with GLEIS_OPTS=-Xmx4g");
  }

  @Test
  void soDoesALackThatWasWrappedOnItsWay() {
    Error lack = new OutOfMemoryError();
    for (Throwable failure :
        List.of(
            new CompletionException(lack),
            new ExceptionInInitializerError(lack),
            new IllegalStateException(new IOException(lack)))) {
      StringWriter err = new StringWriter();
      assertThat(Failures.report(failure, new PrintWriter(err, true), false))
          .isEqualTo(ExitCode.FAILED);
      assertThat(err.toString().lines()).singleElement().asString().contains("GLEIS_OPTS=-Xmx");
    }
  }

  @Test
  void theAdviceIsMoreThanThereWas() {
    assertThat(Failures.memoryAdvice(8L << 30)).endsWith("-Xmx16g");
  }
}
