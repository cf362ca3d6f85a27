package org.gleis.timetabling.format.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlPrinter;
import org.gleis.timetabling.input.InputException;

/** Writes the document of a school as tables. */
public final class SheetWriter {
  private final Map<Sheet, List<List<String>>> tables = new EnumMap<>(Sheet.class);

  private final boolean hasStandardWeights;

  public SheetWriter(Node document) {

    add(
        Sheet.LESSONS,
        document.all("lessons"),
        List.of("class", "subject", "teacher", "periods", "doubles", "room", "coupling"));
    List<Node> unavailable = new ArrayList<>();
    for (Sheet sheet : Sheet.SECTIONS) {
      List<Node> rows = new ArrayList<>();
      if (document.has(sheet.key())) {
        document
            .get(sheet.key())
            .fields()
            .forEach(
                (name, entry) -> {
                  Node row = entry.without("unavailable");
                  row.put(sheet.noun(), name);
                  rows.add(row);
                  if (entry.has("unavailable")) {
                    Node absence = Node.map();
                    absence.put(sheet.noun(), name);
                    absence.put("unavailable", entry.get("unavailable"));
                    unavailable.add(absence);
                  }
                });
        add(sheet, rows, sheet.required());
      }
    }
    add(Sheet.UNAVAILABLE, unavailable, List.of("teacher", "class", "room", "unavailable"));
    Node week = document.get("week").without("");
    if (document.has("name")) {
      week.put("school", document.get("name"));
    }
    if (document.has("language")) {
      week.put("language", document.get("language"));
    }
    add(Sheet.WEEK, WeekTable.rows(week), List.of("days", "periods", "breaks"));
    add(Sheet.RULES, document.all("rules"), List.of("name", "each", "class", "teacher", "subject"));
    List<Node> wishes = WishTable.rows(document);
    if (!wishes.isEmpty()) {
      add(Sheet.WISHES, wishes, Sheet.WISHES.required());
    }
    hasStandardWeights = WishTable.isStandard(document);
  }

  private void add(Sheet sheet, List<Node> entries, List<String> firstColumns) {
    Set<String> columns = new LinkedHashSet<>(firstColumns);
    entries.forEach(entry -> columns.addAll(entry.fields().keySet()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.copyOf(columns));
    for (Node entry : entries) {
      rows.add(columns.stream().map(column -> cell(sheet, column, entry)).toList());
    }
    tables.put(sheet, rows);
  }

  private static String cell(Sheet sheet, String column, Node entry) {
    if (!entry.has(column)) {
      return sheet.required().contains(column) ? Cells.NONE : "";
    }
    Node value = entry.get(column);
    // A lone name for a day or period would be read as their number.
    boolean loneName = sheet == Sheet.WEEK && value.isList() && value.items().size() == 1;
    String cell = loneName ? YamlPrinter.flow(value) : Cells.write(sheet, column, value);
    if (cell.length() > Table.MAX_CELL) {
      throw new InputException(
          sheet.title, 0, "'" + column + "' is too long for a cell; convert to YAML instead");
    }
    return cell;
  }

  /** Writes every table. */
  public void writeXlsx(OutputStream out) throws IOException {
    Xlsx.write(tables, out);
  }

  /** Writes the lesson list alone. */
  public void writeCsv(OutputStream out) throws IOException {
    Csv.write(requireNonNull(tables.get(Sheet.LESSONS)), out);
  }

  /** What {@link #writeCsv} leaves out, and the files beside the target that would be read too. */
  public List<String> lostInCsv(Path target) {
    List<String> losses = new ArrayList<>();
    for (Sheet sheet : Sheet.EXTRAS) {
      List<List<String>> rows = tables.getOrDefault(sheet, List.of());
      boolean implied = sheet == Sheet.WISHES && hasStandardWeights;
      if (rows.size() > 1 && !implied && (rows.get(0).size() > 1 || sheet == Sheet.ROOMS)) {
        List<String> filled =
            IntStream.range(0, rows.get(0).size())
                .filter(column -> rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .mapToObj(rows.get(0)::get)
                .toList();
        losses.add(
            "a CSV file holds only the lesson list, so the table %s is lost (%s); an .xlsx file would keep it"
                .formatted(sheet.title, String.join(", ", filled)));
      }
      if (Files.exists(Tables.beside(target, sheet))) {
        losses.add(
            Tables.beside(target, sheet) + " was there before, and will be read with the new list");
      }
    }
    return losses;
  }
}
