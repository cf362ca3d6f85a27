package org.gleis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostWorkTest {
  private static final String SCHOOL =
      """
      format: 1
      week: {days: 2, periods: [8:00-8:45]}
      lessons:
      - {class: a, subject: Art, teacher: T, periods: 1, during: %s}
      - {class: a, subject: Maths, teacher: T, periods: 1, during: %s}
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = folder.resolve("out");
  }

  private Path school(String art, String maths) throws IOException {
    return Files.writeString(folder.resolve("school.yaml"), SCHOOL.formatted(art, maths));
  }

  private Run solve(String art, String maths, Object... options) throws IOException {
    return gleis(
        Stream.concat(
                Stream.of("solve", school(art, maths), "--out", out, "--dead-ends", 100),
                Stream.of(options))
            .toArray());
  }

  /** The bytes of the files under a folder, but for those that were kept there. */
  private static Map<Path, String> filesIn(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    files.keySet().removeIf(name -> name.toString().startsWith("previous"));
    return files;
  }

  @ParameterizedTest
  @ValueSource(strings = {"timetable.csv", "timetable.yaml", "index.html"})
  void anEditIsKeptWithItsWholeSet(String edited) throws IOException {
    solve("Mon", "Tue").exits(0);
    Files.writeString(out.resolve(edited), "# mine\n", StandardOpenOption.APPEND);
    Map<Path, String> earlier = filesIn(out);
    assertThat(solve("Mon", "Tue").exits(0).err())
        .contains("Moved files of an earlier run to " + out.resolve("previous"));
    assertThat(filesIn(out.resolve("previous"))).isEqualTo(earlier);
    assertThat(out.resolve(edited)).content(UTF_8).doesNotContain("# mine");
  }

  @Test
  void setsAreNeitherMixedNorLost() throws IOException {
    solve("Mon", "Tue", "--xlsx", "--term", "2026-09-01..2026-09-30").exits(0);
    Map<Path, String> first = filesIn(out);
    assertThat(first).containsKeys(Path.of("timetable.xlsx"), Path.of("calendars/class-a.ics"));
    solve("Tue", "Mon").exits(0);
    Map<Path, String> second = filesIn(out);
    assertThat(second).hasSize(3);
    assertThat(solve("Mon", "Tue").exits(0).err()).contains("to " + out.resolve("previous-1"));
    assertThat(filesIn(out.resolve("previous"))).isEqualTo(second);
    assertThat(filesIn(out.resolve("previous-1"))).isEqualTo(first);
  }

  @Test
  void anEditIsKeptEvenIfTheEarlierRunFoundNoTimetable() throws IOException {
    solve("Mon", "Mon").exits(3);
    solve("Tue", "Tue").exits(3);
    assertThat(out.toFile().list()).containsExactly("index.html");
    Files.writeString(out.resolve("timetable.csv"), "finished by hand");
    solve("Mon", "Tue").exits(0);
    assertThat(out.resolve("previous/timetable.csv")).hasContent("finished by hand");
  }

  @Test
  void aFolderWithNoChecksumIsKeptWhole() throws IOException {
    solve("Mon", "Tue", "--xlsx").exits(0);
    Path page = out.resolve("index.html");
    Files.writeString(page, Files.readString(page).replaceFirst("<!-- Gleis wrote .*", ""));
    Map<Path, String> earlier = filesIn(out);
    solve("Mon", "Tue").exits(0);
    assertThat(filesIn(out.resolve("previous"))).isEqualTo(earlier).hasSize(4);
  }

  @Test
  void otherFilesStayUnlessTheirNameIsNeeded() throws IOException {
    Files.createDirectory(out);
    Files.writeString(out.resolve("timetable.xlsx"), "my workbook");
    Files.writeString(out.resolve("timetable.xml"), "my archive");
    solve("Mon", "Tue", "--xlsx").exits(0);
    assertThat(out.resolve("previous/timetable.xlsx")).hasContent("my workbook");
    solve("Tue", "Mon").exits(0);
    assertThat(out.resolve("timetable.xml")).hasContent("my archive");
  }

  @Test
  void convertKeepsEachFileThatItReplaces() throws IOException {
    Path target = Files.writeString(folder.resolve("other.yaml"), "another school");
    Path copy = folder.resolve("other.previous.yaml");
    assertThat(gleis("convert", school("Mon", "Tue"), target).exits(0).err())
        .contains("Kept the earlier " + target + " as " + copy);
    String first = Files.readString(target);
    assertThat(gleis("convert", school("Mon", "Tue"), target).exits(0).err()).isEmpty();
    gleis("convert", school("Tue", "Mon"), target).exits(0);
    assertThat(copy).hasContent("another school");
    assertThat(folder.resolve("other.previous-1.yaml")).hasContent(first);
  }

  @Test
  void generateKeepsTheFileThatItReplaces() throws IOException {
    Path target = Files.writeString(folder.resolve("a.yaml"), "my school");
    assertThat(gleis("generate", "--profile", "A", "--out", target).exits(0).err())
        .contains("a.previous.yaml");
    assertThat(folder.resolve("a.previous.yaml")).hasContent("my school");
  }
}
