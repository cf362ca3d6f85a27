package org.gleis.timetabling.format.untis;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gleis.timetabling.format.text.TextFile;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Finds and parses the GPU files of a folder. The user chose their separator and encoding. */
final class GpuFolder {
  static final String TIMETABLE = "GPU001";
  static final String LESSONS = "GPU002";

  private static final Pattern NAME = Pattern.compile("(?i)GPU[0-9]{3}\\.(txt|csv)");
  private static final String SEPARATORS = ",;\t|";

  private final Path folder;
  private final @Nullable Charset encoding;
  private final Consumer<String> warnings;

  /** The folder at this path, or that of this file. */
  GpuFolder(Path path, @Nullable Charset encoding, Consumer<String> warnings) {
    folder = Files.isDirectory(path) ? path : path.resolveSibling("");
    this.encoding = encoding;
    this.warnings = warnings;
  }

  static boolean isGpuFile(Path path) {
    return NAME.matcher(String.valueOf(path.getFileName())).matches();
  }

  /** The file of a name such as GPU002, in any letter case. */
  @Nullable Path find(String stem) {
    String[] names = folder.toAbsolutePath().toFile().list();
    List<Path> found =
        Arrays.stream(names == null ? new String[0] : names)
            .filter(
                name ->
                    NAME.matcher(name).matches()
                        && name.regionMatches(true, 0, stem, 0, stem.length()))
            .sorted()
            .map(folder::resolve)
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          found.get(0).toString(),
          0,
          found.get(1).getFileName() + " stands for " + stem + " too; keep one of them");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  Path require(String stem, String meaning) {
    Path file = find(stem);
    if (file == null) {
      throw new InputException(
          folder.resolve(stem + ".txt").toString(),
          0,
          "there is no such file; export " + meaning + " from Untis");
    }
    return file;
  }

  /** The rows of a file; none if it is missing. */
  List<Row> rows(String stem) {
    Path file = find(stem);
    return file == null ? List.of() : rowsOf(file);
  }

  char separatorOf(Path file) {
    return separatorIn(TextFile.read(file, encoding, unused -> {}));
  }

  /** Every row has many fields, and most of them are empty. */
  private static char separatorIn(String text) {
    String bare = text.substring(0, Math.min(text.length(), 10_000)).replaceAll("\"[^\"]*\"", "");
    return (char)
        (int)
            SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(mark -> bare.chars().filter(c -> c == mark).count()))
                .orElseThrow();
  }

  List<Row> rowsOf(Path file) {
    String text = TextFile.read(file, encoding, warnings);
    List<Row> rows = new ArrayList<>();
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separatorIn(text))
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (CsvRecord found : reader) {
        line = (int) found.getStartingLineNumber();
        Row row =
            new Row(
                file.toString(), line, found.getFields().stream().map(GpuFolder::clean).toList());
        if (row.fields().stream().anyMatch(field -> field.contains("\n") || field.contains("\r"))) {
          throw row.error("a quotation mark opens a field here and is not closed");
        } else if (row.fields().stream().anyMatch(field -> !field.isEmpty())) {
          rows.add(row);
        }
      }
    } catch (CsvParseException | IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(
          file.toString(), line + 1, "malformed row: " + cause.getMessage(), e);
    }
    return rows;
  }

  private static String clean(String field) {
    return Normalizer.normalize(field, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
  }
}
