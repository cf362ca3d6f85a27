package org.gleis.timetabling.format.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.text.Placeholder;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.Node;

/** Turns the rows under a table's header into entries, with the headings as their keys. */
final class Entries {
  private static final Set<String> REMARKS =
      Set.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "bemerkung",
          "bemerkungen",
          "anmerkung",
          "anmerkungen",
          "kommentar",
          "notiz",
          "notizen");

  private final Sheet sheet;
  private final Table table;
  private final Keys keys;
  private final Table.Row header;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Table.Row> rows;

  Entries(Sheet sheet, Table table, Keys keys, Consumer<String> warnings) {
    this.keys = keys;
    this.sheet = sheet;
    this.table = table;
    Sheet.Header found = sheet.headerOf(table, keys);
    if (found.known() == 0) {
      List<String> wanted =
          sheet.required().isEmpty() ? sheet.columns(keys).subList(0, 3) : sheet.required();
      throw table.error(0, "found no row with headings such as " + String.join(", ", wanted));
    }
    header = table.rows().get(found.index());
    refuseEarlierHeader(found.index());
    rows = new ArrayList<>(table.rows().subList(found.index() + 1, table.rows().size()));
    // Printed lists repeat their header on each page.
    rows.removeIf(row -> row.cells().equals(header.cells()));
    readHeader(warnings);
    warnOfUnheadedCells(warnings);
  }

  /** What stands above the header is passed over as a title, which a whole table is not. */
  private void refuseEarlierHeader(int index) {
    Map<String, String> headings = sheet.headings(keys);
    for (Table.Row row : table.rows().subList(0, Math.max(0, index - 1))) {
      List<String> named =
          row.cells().stream().map(cell -> headings.getOrDefault(Sheet.folded(cell), "")).toList();
      if (sheet.required().size() > 1 && named.containsAll(sheet.required())) {
        throw table.error(
            header.number(),
            "these headings differ from those in row " + row.number() + "; a table has one header");
      }
    }
  }

  private void warnOfUnheadedCells(Consumer<String> warnings) {
    // Left of the first heading, people number their rows.
    for (int index = Collections.min(columns.values()); index < header.cells().size(); index++) {
      for (Table.Row row : header.cell(index).isEmpty() ? rows : List.<Table.Row>of()) {
        if (!row.cell(index).isEmpty()) {
          warnings.accept(
              remark(
                  row,
                  "'"
                      + row.cell(index)
                      + "' and the rest of its column stand under no heading and are ignored"));
          break;
        }
      }
    }
  }

  private String remark(Table.Row row, String text) {
    return table.place() + ":" + row.number() + ": " + text;
  }

  private void readHeader(Consumer<String> warnings) {
    Map<String, String> headings = sheet.headings(keys);
    List<String> unknown = new ArrayList<>();
    for (int index = 0; index < header.cells().size(); index++) {
      String heading = header.cell(index);
      String column = headings.get(Sheet.folded(heading));
      if (column != null && repeatsInGerman(heading, column, headings)) {
        unknown.add(heading);
      } else if (column != null && columns.put(column, index) != null) {
        throw table.error(header.number(), "two columns stand for '" + column + "'");
      } else if (column == null && !heading.isEmpty() && !isRemark(heading)) {
        unknown.add(heading);
      }
    }
    for (String column : sheet.required()) {
      if (!columns.containsKey(column)) {
        throw table.error(
            header.number(), "the column '" + column + "' is missing" + hintAt(column, unknown));
      }
    }
    for (String heading : unknown) {
      String hint = Spelling.suggest(heading.toLowerCase(Locale.ROOT), sheet.columns(keys));
      if ((sheet == Sheet.RULES || sheet == Sheet.UNAVAILABLE) && !isStatus(heading)) {
        // Without one of its columns, a row here would ask for something else.
        throw table.error(header.number(), "the column '" + heading + "' is unknown" + hint);
      }
      warnings.accept(remark(header, "the column '" + heading + "' is unknown and ignored" + hint));
    }
  }

  /** Beside its English twin, a German heading is a school's own note. */
  private boolean repeatsInGerman(String heading, String column, Map<String, String> headings) {
    List<String> german = German.forColumn(column);
    return german.contains(Sheet.folded(heading))
        && header.cells().stream()
            .map(Sheet::folded)
            .anyMatch(it -> column.equals(headings.get(it)) && !german.contains(it));
  }

  private boolean isRemark(String heading) {
    return REMARKS.contains(Sheet.folded(heading))
        || (sheet == Sheet.TIMETABLE && isStatus(heading));
  }

  /** A status may say "cancelled", so only Gleis's own is passed over in silence. */
  private static boolean isStatus(String heading) {
    return Sheet.folded(heading).equals("status");
  }

  private static String hintAt(String missing, List<String> unknown) {
    String hint = Spelling.suggest(missing, unknown);
    return hint.isEmpty() && !unknown.isEmpty()
        ? "; these headings are unknown: " + String.join(", ", unknown)
        : hint;
  }

  List<Table.Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** A cell as it stands; empty if the table lacks the column. */
  String cell(Table.Row row, String column) {
    Integer index = columns.get(column);
    return index == null ? "" : row.cell(index);
  }

  void dropTotals(List<Table.Row> totals, Consumer<String> warnings) {
    totals.forEach(row -> warnings.accept(remark(row, "this row is taken as a total and ignored")));
    rows.removeAll(new HashSet<>(totals));
  }

  /** The cells of a column as they stand. */
  List<String> cellsOf(String column) {
    Integer index = columns.get(column);
    return index == null ? List.of() : rows.stream().map(row -> row.cell(index)).toList();
  }

  List<Node> read(NameLists lists) {
    CellValues values = new CellValues(sheet, lists);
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
      for (String column : columns.keySet()) {
        Node value = values.of(column, Node.text(table.place(), row.number(), cell(row, column)));
        if (value != null) {
          entry.put(column, value);
        }
      }
      if (!entry.fields().isEmpty() && !isRuledOff(row)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private static boolean isRuledOff(Table.Row row) {
    return row.cells().stream().allMatch(cell -> cell.isEmpty() || Placeholder.DASH.matches(cell));
  }
}
