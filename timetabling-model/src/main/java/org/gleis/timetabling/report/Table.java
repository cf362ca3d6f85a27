package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A list that the page and the workbook both have.
 *
 * @param id its anchor on the page
 * @param title its name
 * @param headings those of its columns
 * @param rows their values, each a {@code String} or a {@code Double}
 */
record Table(String id, String title, List<String> headings, List<List<Object>> rows) {
  /** Those that have any row. */
  static List<Table> all(Plan plan) {
    List<Table> tables = new ArrayList<>(List.of(Loads.of(plan)));
    tables.removeIf(table -> table.rows.isEmpty());
    return tables;
  }

  boolean hasNumbers(int column) {
    return rows.stream()
        .allMatch(row -> row.get(column) instanceof Double || "".equals(row.get(column)));
  }

  /** As the template's values. */
  Map<String, Object> values(Language language) {
    List<Map<String, Object>> lines = new ArrayList<>();
    rows.forEach(row -> lines.add(Map.of("cells", cells(row, language))));
    return Map.of(
        "id",
        id,
        "name",
        title,
        "term",
        "",
        "width",
        headings.size(),
        "headings",
        cells(headings, language),
        "rows",
        lines);
  }

  private List<Map<String, Object>> cells(List<?> row, Language language) {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (Object value : row) {
      Object text = value instanceof Double number ? language.number(number) : value;
      cells.add(Map.of("text", text, "number", hasNumbers(cells.size())));
    }
    return cells;
  }
}
