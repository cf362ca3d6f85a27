package org.gleis.timetabling.format.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gleis.timetabling.format.AtomicFile;
import org.gleis.timetabling.format.Conversion;
import org.gleis.timetabling.format.Meaning;
import org.gleis.timetabling.format.ReadOptions;
import org.gleis.timetabling.format.SchoolFile;
import org.gleis.timetabling.format.SchoolFiles;
import org.gleis.timetabling.input.InputException;
import org.gleis.timetabling.school.Group;
import org.gleis.timetabling.school.Lesson;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.testing.RandomSchools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LessonListTest {
  private static final String HEADER = "class,subject,teacher,periods,doubles\n";
  private static final String CLEAN =
      HEADER + "10,Français,Müller,4,1\n1e,Art,T2,2,\nno,Art,T2,0,\n";

  @TempDir Path folder;

  private SchoolFile read(byte[] bytes, Charset encoding) throws IOException {
    return SchoolFiles.read(
        Files.write(folder.resolve("s.csv"), bytes),
        new ReadOptions(ReadOptions.defaults().plugins(), encoding));
  }

  private School read(String text) throws IOException {
    return read(text.getBytes(UTF_8), null).school();
  }

  static Stream<String> savedByPeople() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace(',', ';'),
        "sep=;\n" + CLEAN.replace(',', ';').replace(";4;", ";4,0;"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(HEADER, " Class ,SUBJECT,Teachers,Periods a week,Double lessons,Notes\n"),
        "Lessons, by class; 2026\n\n" + CLEAN.replace("\n", "\n,,,,\n\n"),
        CLEAN.replace(",4,", ",4.0,").replace(",Art", ", \"Art\" ").replace("T2", "T2\u00A0"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
        CLEAN.replace(",4,1", ",４,١"),
        CLEAN.replace(",4,", ",4E+00,"),
        CLEAN + HEADER);
  }

  @ParameterizedTest
  @MethodSource("savedByPeople")
  void anyWayOfSavingGivesTheSameSchool(String text) throws IOException {
    assertThat(Meaning.of(read(text))).isEqualTo(Meaning.of(read(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void findsTheEncoding(String name) throws IOException {
    SchoolFile file = read(CLEAN.getBytes(Charset.forName(name)), null);
    assertThat(file.school().describe(0))
        .isEqualTo("Français of 10 with Müller (lesson 10/Français/1)");
    assertThat(file.school().groups()).extracting(Group::name).containsExactly("10", "1e", "no");
    assertThat(file.warnings().toString().contains("read as windows-1252"))
        .isEqualTo(name.startsWith("windows"));
  }

  @ParameterizedTest
  @CsvSource({"windows-1256,رياضيات", "GBK,数学"})
  void asksForACodePageThatItCannotTell(String name, String subject) throws IOException {
    byte[] bytes = (HEADER + "a," + subject + ",T,1").getBytes(Charset.forName(name));
    assertThatThrownBy(() -> read(bytes, null)).hasMessageContainingAll("s.csv:2:", "--encoding");
    assertThat(read(bytes, Charset.forName(name)).school().lessons().get(0).subject())
        .isEqualTo(subject);
  }

  @Test
  void aDamagedFileIsNotTakenForACodePage() {
    byte[] bytes = CLEAN.getBytes(UTF_8);
    bytes[HEADER.length()] = (byte) 0xFF;
    assertThatThrownBy(() -> read(bytes, null))
        .hasMessageContaining("s.csv:2: the text is not UTF-8");
  }

  @Test
  void tellsListsFromNames() throws IOException {
    School school =
        read(
            HEADER
                + "a,M,A,1\nb,M,B,1\n\"a, b\",M,\"A, B\",1\na+b,M,\"Doe, J.\",1\n-,M,A;C,1\n5/1,M,-,1");
    assertThat(school.lessons())
        .extracting(lesson -> lesson.groups().size())
        .containsExactly(1, 1, 2, 2, 0, 1);
    assertThat(school.lessons())
        .extracting(lesson -> lesson.teachers().size())
        .containsExactly(1, 1, 2, 1, 2, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,M,A,four       | 'periods' takes a whole number
      a,M,A,2.3        | 'periods' takes a whole number
      a,M,A,           | 'periods' is missing
      ,M,A,2           | the class is empty
      a,M,"A, X",2     | may be one teacher or several
      A,M,A,2          | only in letter case
      a,M,Doe, J,2,1   | stands under no heading
      a,"M,A,2         | is not closed
      """)
  void aDoubtfulRowIsNamed(String row, String cause) {
    assertThatThrownBy(() -> read(HEADER + "a,M,A,1\n" + row + "\nb,M,A,1\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.csv:3: ", cause);
  }

  @Test
  void aMisspeltHeadingGetsASuggestion() throws IOException {
    assertThatThrownBy(() -> read("class,subject,techer,periods\n"))
        .hasMessageEndingWith("s.csv:1: the column 'teacher' is missing; did you mean 'techer'?");
    assertThat(read(CLEAN.replace("doubles", "dubles").getBytes(UTF_8), null).warnings().toString())
        .contains("'dubles' is unknown and ignored; did you mean 'doubles'?");
  }

  @Test
  void readsTheTablesBesideAList() throws IOException {
    Files.writeString(folder.resolve("s.week.csv"), "Days;Periods\nMonday;3\nTuesday;\n");
    Files.writeString(
        folder.resolve("s.unavailable.csv"),
        "Teacher,Class,Day,Period\nT2,,Mon,\nT2,,Tue,2-3\n,10,,1\n");
    assertThat(read(CLEAN).resources())
        .extracting(it -> it.unavailable().toString())
        .containsExactly("{}", "{0, 1, 2, 4, 5}", "{0, 3}", "{}", "{}");
    Files.writeString(folder.resolve("s.unavailable.csv"), "Teacher,Day\nMuller,Mon\n");
    assertThatThrownBy(() -> read(CLEAN))
        .hasMessageEndingWith(
            "s.unavailable.csv:2: there is no teacher 'Muller'; did you mean 'Müller'?");
  }

  private School workbook(Consumer<Worksheet> change) throws IOException {
    Path path = folder.resolve("s.xlsx");
    try (OutputStream out = Files.newOutputStream(path)) {
      Workbook book = new Workbook(out, "Test", null);
      book.newWorksheet("Read me").value(0, 0, "Hello");
      Worksheet sheet = book.newWorksheet("Tabelle1");
      sheet.value(0, 1, "Our lessons");
      List<String> headings = List.of("Class", "Subject", "Teacher", "Periods");
      headings.forEach(heading -> sheet.value(2, 1 + headings.indexOf(heading), heading));
      sheet.value(4, 1, 10.0);
      sheet.value(4, 2, "数学");
      sheet.value(4, 3, "T");
      sheet.value(4, 4, 2.0000000000000004);
      change.accept(sheet);
      book.finish();
    }
    return SchoolFiles.read(path, ReadOptions.defaults()).school();
  }

  @Test
  void readsAWorkbookByWhatItsCellsShow() throws IOException {
    assertThat(workbook(sheet -> {}).lessons())
        .extracting(Lesson::id)
        .containsExactly("10/数学/1", "10/数学/2");
    assertThatThrownBy(() -> workbook(sheet -> sheet.style(4, 1).format("d-mmm").set()))
        .hasMessageContaining("sheet Tabelle1:5: cell B5 is a date");
    assertThatThrownBy(() -> workbook(sheet -> sheet.formula(4, 4, "1+1")))
        .hasMessageContaining("cell E5 has no value");
  }

  @Test
  void aMergedCellCountsInEachOfItsRows() throws IOException {
    School school =
        workbook(
            sheet -> {
              sheet.value(2, 5, "Coupling");
              sheet.value(4, 5, "L");
              sheet.value(5, 2, "Latin");
              sheet.value(5, 3, "U");
              List.of(1, 4, 5).forEach(column -> sheet.range(4, column, 6, column).merge());
            });
    assertThat(school.lessons())
        .extracting(lesson -> lesson.id() + " " + lesson.coupling())
        .containsExactly("10/数学/1 L/1", "10/数学/2 L/2", "10/Latin/1 L/1", "10/Latin/2 L/2");
  }

  @Test
  void refusesWhatIsNoWorkbookOrTooLarge() throws IOException {
    Path path = Files.writeString(folder.resolve("s.xlsx"), CLEAN);
    assertThatThrownBy(() -> Xlsx.read(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no XLSX workbook");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= Xlsx.MAX_UNPACKED >> 20; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> Xlsx.read(path)).hasMessageContaining("unpacks to over 128 MB");
    assertThatThrownBy(() -> read(HEADER + "a,".repeat(501))).hasMessageContaining("500 columns");
  }

  @Test
  void aWorkbookHoldsAnySchool() throws IOException {
    Path path = folder.resolve("s.xlsx");
    for (int seed = 0; seed < 12; seed++) {
      School school = RandomSchools.of(seed, 3, 4, 7, 30);
      AtomicFile.write(path, Conversion.of(school, path).content());
      assertThat(Meaning.of(SchoolFiles.read(path, ReadOptions.defaults()).school()))
          .isEqualTo(Meaning.of(school));
    }
  }
}
