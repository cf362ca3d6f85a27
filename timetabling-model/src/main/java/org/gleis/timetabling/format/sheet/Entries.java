package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.yaml.Node;

/** Turns the rows under a table's header into entries, with the headings as their keys. */
final class Entries {
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "status");

  private final Sheet sheet;
  private final Table table;
  private final Table.Row header;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Table.Row> rows;

  Entries(Sheet sheet, Table table, Consumer<String> warnings) {
    this.sheet = sheet;
    this.table = table;
    Sheet.Header found = sheet.headerOf(table);
    if (found.known() == 0) {
      List<String> wanted =
          sheet.required().isEmpty() ? sheet.columns().subList(0, 3) : sheet.required();
      throw table.error(0, "found no row with headings such as " + String.join(", ", wanted));
    }
    header = table.rows().get(found.index());
    rows = new ArrayList<>(table.rows().subList(found.index() + 1, table.rows().size()));
    // Printed lists repeat their header on each page.
    rows.removeIf(row -> row.cells().equals(header.cells()));
    readHeader(warnings);
  }

  private void readHeader(Consumer<String> warnings) {
    Map<String, String> headings = sheet.headings();
    List<String> unknown = new ArrayList<>();
    for (int index = 0; index < header.cells().size(); index++) {
      String heading = header.cell(index);
      String column = headings.get(Sheet.folded(heading));
      if (column != null && columns.put(column, index) != null) {
        throw table.error(header.number(), "two columns stand for '" + column + "'");
      } else if (column == null && !heading.isEmpty() && !REMARKS.contains(Sheet.folded(heading))) {
        unknown.add(heading);
      }
    }
    for (String column : sheet.required()) {
      if (!columns.containsKey(column)) {
        throw table.error(
            header.number(),
            "the column '" + column + "' is missing" + Spelling.suggest(column, unknown));
      }
    }
    for (String heading : unknown) {
      String hint = Spelling.suggest(heading.toLowerCase(Locale.ROOT), sheet.columns());
      if (sheet == Sheet.RULES || sheet == Sheet.UNAVAILABLE) {
        // Without one of its columns, a row here would ask for something else.
        throw table.error(header.number(), "the column '" + heading + "' is unknown" + hint);
      }
      warnings.accept(
          table.place()
              + ":"
              + header.number()
              + ": the column '"
              + heading
              + "' is unknown and ignored"
              + hint);
    }
  }

  /** The cells of a column as they stand. */
  List<String> cellsOf(String column) {
    Integer index = columns.get(column);
    return index == null ? List.of() : rows.stream().map(row -> row.cell(index)).toList();
  }

  List<Node> read(NameLists lists) {
    List<Node> entries = new ArrayList<>();
    for (Table.Row row : rows) {
      if (row.cells().size() > header.cells().size()) {
        throw table.error(
            row.number(),
            "'"
                + row.cells().get(row.cells().size() - 1)
                + "' stands under no heading; add one, or quote a cell that holds the separator");
      }
      Node entry = Node.map(table.place(), row.number());
      columns.forEach(
          (column, index) -> {
            if (!row.cell(index).isEmpty()) {
              Node raw = Node.text(table.place(), row.number(), row.cell(index));
              entry.put(
                  column,
                  Cells.read(
                      table.place(),
                      row.number(),
                      raw.text(),
                      Cells.isList(sheet, column) ? cell -> lists.split(column, raw) : null));
            }
          });
      if (!entry.fields().isEmpty()) {
        entries.add(entry);
      }
    }
    return entries;
  }
}
