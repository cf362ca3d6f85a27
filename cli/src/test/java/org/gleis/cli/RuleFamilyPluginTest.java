package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of a family in a jar work wherever bundled ones do, and its faults name the jar. */
class RuleFamilyPluginTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.gleis.timetabling.spi.*;

      public class Late implements RuleFamily {
        public List<String> keys() { return List.of("not_before"); }

        public Condition read(Statement statement) {
          int period = statement.value().limit();
          if (period == 97) { throw new IllegalArgumentException("that is too late"); }
          if (period == 98) { throw new IllegalStateException("no idea"); }
          return new NotBefore(statement.lessons(), period);
        }

        record NotBefore(List<Integer> lessons, int period) implements Condition {
          public void check(TimetableView timetable, Findings findings) {
            if (period == 99) { throw new IllegalArgumentException("that is far too late"); }
            for (int lesson : timetable.placed(lessons)) {
              findings.add(period - timetable.start(lesson), List.of(lesson), () -> "too early");
            }
          }
          public String sentence(Words words) { return "late"; }
          public Map<String, Object> keys(SchoolView school) {
            return period == 0 ? Map.of() : Map.of("not_before", period);
          }
        }

        public static class Throws extends Late { public Throws() { throw new IllegalStateException("unborn"); } }
        public static class Bad extends Late { public List<String> keys() { return List.of("Not Before"); } }
        public static class Room extends Late { public List<String> keys() { return List.of("room"); } }
        public static class Detail extends Late { public List<String> keys() { return List.of("within"); } }
        public static class Own extends Late { public List<String> keys() { return List.of("weight"); } }
      }
      """;

  private static final String SCHOOL =
      """
      format: 1
      week: {days: 5, periods: 8}
      lessons:
        - {class: 5a, subject: Maths, teacher: MA, periods: 1%s}
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    String source = Files.writeString(classes.resolve("Late.java"), SOURCE).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
  }

  private void install(String provider) throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("late.jar"));
        JarOutputStream jar = new JarOutputStream(file);
        Stream<Path> compiled = Files.list(classes)) {
      for (Path each : compiled.toList()) {
        jar.putNextEntry(new JarEntry(each.getFileName().toString()));
        Files.copy(each, jar);
      }
      jar.putNextEntry(new JarEntry("META-INF/services/org.gleis.timetabling.spi.RuleFamily"));
      jar.write(provider.getBytes(UTF_8));
    }
  }

  private Path school(String onCourse) throws IOException {
    return Files.writeString(folder.resolve("school.yaml"), SCHOOL.formatted(onCourse));
  }

  private Run solve(Path school, Object... more) {
    List<Object> words =
        new ArrayList<>(
            List.of("solve", school, "--plugins", folder, "--out", folder.resolve("out")));
    words.addAll(List.of(more));
    return Run.gleis(words.toArray());
  }

  private void assertLastPeriod(Run run) throws IOException {
    run.exits(0);
    assertThat(Files.readString(folder.resolve("out/timetable.yaml")))
        .contains("day: Fri, period: 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.yaml", "copy.csv", "copy.xlsx"})
  void aKeyOnAnEntrySurvivesConversion(String name) throws IOException {
    install("Late");
    Path copy = folder.resolve(name);
    Run.gleis("convert", school(", not_before: 39"), copy, "--plugins", folder).exits(0);
    assertLastPeriod(solve(copy));
  }

  @Test
  void aKeyWorksInAddedRules() throws IOException {
    install("Late");
    Path rules = Files.writeString(folder.resolve("more.yaml"), "[{teacher: MA, not_before: 39}]");
    assertLastPeriod(solve(school(""), "--rules", rules));
  }

  @Test
  void whatAFormatCannotSayIsNamed() throws IOException {
    install("Late");
    Path school = school(", not_before: 0");
    assertThat(
            Run.gleis("convert", school, folder.resolve("a.yaml"), "--plugins", folder)
                .exits(2)
                .err())
        .contains("cannot hold the rule not_before (line 4)");
    assertThat(Run.gleis("convert", school, folder.resolve("a.fet"), "--plugins", folder).err())
        .contains("FET cannot hold the hard rule not_before (line 4)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Late        | 97 | school.yaml:4: that is too late
          Late        | 99 | school.yaml:4: that is far too late
          Late        | 98 | class Late (late.jar) threw IllegalStateException: no idea
          Late$Throws | 1  | class Late$Throws (late.jar) threw IllegalStateException: unborn
          Late$Bad    | 1  | class Late$Bad (late.jar) needs keys of lower-case letters
          Late$Room   | 1  | class Late$Room (late.jar) repeats the key 'room' of org.gleis
          Late$Detail | 1  | class Late$Detail (late.jar) repeats the key 'within' of org.gleis
          Late$Own    | 1  | class Late$Own (late.jar) repeats the key 'weight' of the school file
          Missing     | 1  | plugin late.jar declares a provider that cannot be used: Provider Missing
          """)
  void aFaultIsOneLineThatNamesItsPlace(String provider, int value, String message)
      throws IOException {
    install(provider);
    assertThat(
            solve(school(", not_before: " + value))
                .exits(message.startsWith("school.yaml") ? 2 : 1)
                .err())
        .contains(message)
        .doesNotContain("\tat ");
  }
}
