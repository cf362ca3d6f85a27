package org.gleis.timetabling.format.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.gleis.timetabling.format.text.TextFile;
import org.gleis.timetabling.input.InputException;
import org.jspecify.annotations.Nullable;

/** Tables as the sheets of a workbook. */
final class Xlsx {
  static final long MAX_UNPACKED = 128 << 20;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|General");

  private Xlsx() {}

  /** The table of each sheet, by the sheet's name. */
  static Map<String, Table> read(Path path) {
    String file = path.toString();
    if (TextFile.bytes(path).length == 0) {
      throw new InputException(file, 0, "the file is empty");
    }
    Map<String, Table> tables = new LinkedHashMap<>();
    try {
      checkSize(path);
      try (ReadableWorkbook book =
              new ReadableWorkbook(path.toFile(), new ReadingOptions(true, false));
          ZipFile zip = new ZipFile(path.toFile())) {
        for (var sheet : book.getSheets().toList()) {
          Table table = new Table(file + ", sheet " + sheet.getName());
          MergedCells merged = new MergedCells(zip, sheet.getId());
          try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(
                row ->
                    table.add(
                        row.getRowNum(),
                        merged.fill(
                            row.getRowNum(), row.stream().map(cell -> textOf(cell)).toList())));
          }
          tables.put(sheet.getName(), table);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(
          file,
          0,
          "this is no XLSX workbook, or it is damaged or has a password (" + e.getMessage() + ")",
          e);
    }
    return tables;
  }

  /** The sizes that an archive declares may be false, so the bytes are counted. */
  private static void checkSize(Path path) throws IOException {
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(path.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && size <= MAX_UNPACKED; read = in.read(buffer)) {
            size += read;
          }
        }
      }
    }
    if (size > MAX_UNPACKED) {
      throw new InputException(
          path.toString(), 0, "the workbook unpacks to over " + (MAX_UNPACKED >> 20) + " MB");
    }
  }

  private static String textOf(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (cell.getType() == CellType.ERROR) {
      return Cells.FAULT + "cell " + cell.getAddress() + " holds the error " + cell.getRawValue();
    } else if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return Cells.FAULT
          + "the formula in cell "
          + cell.getAddress()
          + " has no value yet; open the workbook and save it";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue() == null ? "" : cell.getValue().toString();
    }
    String format =
        LITERALS
            .matcher(Objects.toString(cell.getDataFormatString(), ""))
            .replaceAll("")
            .toLowerCase(Locale.ROOT);
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (format.contains("d") || format.contains("y") || (id >= 14 && id <= 17)) {
      return Cells.FAULT
          + "cell "
          + cell.getAddress()
          + " is a date, as spreadsheets make of 1-2; format it as text and type it again";
    } else if ((format.contains("%") || id == 9 || id == 10)
        && number.compareTo(BigDecimal.ONE) == 0) {
      // As a weight, this means "hard" to many people, and not 1.
      return "100%";
    } else if (format.contains("h") || (id >= 18 && id <= 21)) {
      return LocalTime.MIDNIGHT.plusMinutes(Math.round(number.doubleValue() * 24 * 60)).toString();
    }
    // Spreadsheets show 15 digits, and store noise beyond them.
    BigDecimal shown = number.round(new MathContext(15)).stripTrailingZeros();
    return Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
  }

  /** Writes each table, whose first row is its header, with every cell as text. */
  static void write(Map<Sheet, List<List<String>>> tables, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Gleis", null);
    tables.forEach((sheet, rows) -> fill(book.newWorksheet(sheet.title), rows));
    book.finish();
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      int width = 10;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        width = Math.max(width, cell.length() + 2);
        if (!cell.isEmpty()) {
          sheet.value(row, column, cell);
        }
      }
      sheet.width(column, Math.min(width, 40));
      // In a text column, 1-2 does not turn into a date.
      sheet.style(column).format("@").set();
    }
    sheet.range(0, 0, 0, columns - 1).style().bold().fillColor("E8EDF2").set();
    sheet.freezePane(0, 1);
  }
}
