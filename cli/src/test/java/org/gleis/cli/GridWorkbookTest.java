package org.gleis.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gleis.cli.Run.gleis;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridWorkbookTest {
  static final String COUPLED_DOUBLES =
      """
      format: 1
      week: {days: 1, periods: 3}
      lessons:
        - {class: 5a, subject: French, teacher: Abel, periods: 2, doubles: 1, coupling: L, starts_at: 1}
        - {class: 5a, subject: Latin, teacher: Berg, periods: 2, doubles: 1, coupling: L}
        - {class: 5a, subject: Maths, teacher: Cato, periods: 1}
      """;

  @TempDir Path folder;

  /** The lessons of the first class, each as its range of cells and its text. */
  private List<String> boxes(String school) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), school);
    gleis("solve", file, "--first", "--threads", 1, "--xlsx", "--out", folder).exits(0);
    Path path = folder.resolve("timetable.xlsx");
    List<String> boxes = new ArrayList<>();
    try (FileSystem zip = FileSystems.newFileSystem(path);
        ReadableWorkbook book = new ReadableWorkbook(path.toFile())) {
      String xml = Files.readString(zip.getPath("xl/worksheets/sheet2.xml"));
      for (Row row : book.getSheet(1).orElseThrow().read()) {
        for (Cell cell : row) {
          if (cell != null && cell.getText().contains("\n")) {
            var merge =
                Pattern.compile("mergeCell ref=\"(" + cell.getAddress() + ":\\w+)").matcher(xml);
            boxes.add(
                (merge.find() ? merge.group(1) : cell.getAddress())
                    + " "
                    + cell.getText().replace('\n', '|'));
          }
        }
      }
    }
    return boxes;
  }

  @Test
  void coupledDoublesStandSideBySideOverBothPeriods() throws IOException {
    assertThat(boxes(COUPLED_DOUBLES))
        .containsExactly("B3:B4 French|Abel", "C3:C4 Latin|Berg", "B5:C5 Maths|Cato");
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("grid-area:1/1/span 2/span 1", "grid-area:1/2/span 2/span 1");
  }

  @Test
  void lessonsThatOverlapInPartKeepTheirOwnPeriods() throws IOException {
    String school =
        """
        format: 1
        week: {days: 1, periods: 4}
        classes: {a: {parts: [x, y]}, x: , y: }
        lessons:
          - {class: [x], subject: Art, teacher: A, split: [2], starts_at: 1}
          - {class: [y], subject: Music, teacher: B, periods: 1, starts_at: 2}
          - {class: a, subject: Maths, teacher: C, split: [2]}
        """;
    assertThat(boxes(school)).containsExactly("B3:B4 Art|x, A", "C4 Music|y, B", "B5:C6 Maths|C");
  }

  @Test
  void flagsGiveTheLanguageTheNameAndTheBells() throws IOException {
    Path school = Files.writeString(folder.resolve("s.yaml"), COUPLED_DOUBLES);
    String clock = "8:00-8:45,8:50-9:35,9:55-10:40";
    gleis(
            "solve",
            school,
            "--first",
            "--language",
            "de",
            "--school-name",
            "Am Park",
            "--clock",
            clock,
            "--out",
            folder)
        .exits(0);
    assertThat(Files.readString(folder.resolve("index.html")))
        .contains(
            "Klasse",
            "Am Park</b> Stand: ",
            "9:55–10:40",
            "mit 3 Unterrichtseinheiten, der alle Wünsche erfüllt");
    assertThat(gleis("solve", school, "--language", "fr", "--out", folder).exits(2).err())
        .contains("de (German)");
    assertThat(gleis("solve", school, "--clock", "8:00-8:45", "--out", folder).exits(2).err())
        .contains("has 3 periods");
  }

  @Test
  void aCrowdOfLessonsSharesOneBox() throws IOException {
    String more =
        IntStream.range(0, 3)
            .mapToObj("  - {class: 5a, subject: S%s, split: [2], coupling: L}\n"::formatted)
            .collect(Collectors.joining());
    assertThat(boxes(COUPLED_DOUBLES + more))
        .containsExactly("B3:B4 French Abel|Latin Berg|S0|S1|S2", "B5 Maths|Cato");
  }
}
