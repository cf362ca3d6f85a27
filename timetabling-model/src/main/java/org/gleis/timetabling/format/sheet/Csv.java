package org.gleis.timetabling.format.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Iterator;
import java.util.List;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.input.InputException;

/** Tables as text with separators. */
final class Csv {
  private static final String SEPARATORS = ",;\t|";
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final int SAMPLE_ROWS = 60;

  private Csv() {}

  /** Reads with the separator that reveals the most of the sheet's headings. */
  static Table read(String place, String text, Sheet sheet, Keys keys) {
    char separator = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      Table sample = new Table(place);
      try {
        parse(text, SEPARATORS.charAt(i), SAMPLE_ROWS, sample);
      } catch (InputException underThisSeparator) {
        // The rows before the fault still count; if this separator wins, the fault comes again.
      }
      long known = sheet.headerOf(sample, keys).known();
      if (known > most) {
        most = known;
        separator = SEPARATORS.charAt(i);
      }
    }
    Table table = new Table(place);
    parse(text, separator, Integer.MAX_VALUE, table);
    return table;
  }

  private static void parse(String text, char separator, int maxRows, Table table) {
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text)) {
      for (Iterator<CsvRecord> rows = reader.iterator();
          table.rows().size() < maxRows && rows.hasNext(); ) {
        CsvRecord row = rows.next();
        line = (int) row.getStartingLineNumber();
        for (String cell : row.getFields()) {
          // A lost quote swallows the following rows, which would otherwise vanish in silence.
          if (cell.contains("\n")
              && cell.lines()
                  .skip(1)
                  .anyMatch(rest -> rest.chars().filter(c -> c == separator).count() >= 3)) {
            throw table.error(line, "a quotation mark opens a cell here and is not closed");
          }
        }
        table.add(line, row.getFields().stream().map(Csv::unguarded).toList());
      }
    } catch (CsvParseException | IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new InputException(table.place(), line + 1, "malformed CSV: " + cause.getMessage(), e);
    }
  }

  /** Writes UTF-8. A cell that a spreadsheet would take for a formula gets an apostrophe. */
  static void write(List<List<String>> rows, OutputStream out) throws IOException {
    CsvWriter writer =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    if (!rows.stream().allMatch(Csv::isAscii)) {
      // Without the mark, Excel reads the file in the local code page.
      out.write("\uFEFF".getBytes(UTF_8));
    }
    for (List<String> row : rows) {
      String[] cells = row.toArray(new String[0]);
      for (int i = 0; i < cells.length; i++) {
        cells[i] = needsGuard(cells[i]) ? "'" + cells[i] : cells[i];
      }
      writer.writeRecord(cells);
    }
    writer.flush();
  }

  private static boolean isAscii(List<String> row) {
    for (String cell : row) {
      if (cell.getBytes(UTF_8).length != cell.length()) {
        return false;
      }
    }
    return true;
  }

  private static boolean needsGuard(String cell) {
    int first = 0;
    while (first < cell.length() && (cell.charAt(first) == '\'' || cell.charAt(first) == ' ')) {
      first++;
    }
    return first < cell.length()
        && FORMULA_STARTS.indexOf(cell.charAt(first)) >= 0
        && !cell.equals(Cells.NONE);
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }
}
