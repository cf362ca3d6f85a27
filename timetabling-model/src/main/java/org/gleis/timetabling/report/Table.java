package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A list that the page and the workbook both have.
 *
 * @param id its anchor on the page
 * @param title its name
 * @param headings those of its columns
 * @param rows their values, each a {@code String} or a {@code Double}
 */
record Table(String id, String title, List<String> headings, List<List<Object>> rows) {
  /** As the template's values. */
  Map<String, Object> values(Language language) {
    List<Boolean> numeric =
        IntStream.range(0, headings.size())
            .mapToObj(column -> rows.stream().anyMatch(row -> row.get(column) instanceof Double))
            .toList();
    List<Map<String, Object>> lines = new ArrayList<>();
    rows.forEach(row -> lines.add(Map.of("cells", cells(row, numeric, language))));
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
        cells(headings, numeric, language),
        "rows",
        lines);
  }

  private static List<Map<String, Object>> cells(
      List<?> row, List<Boolean> numeric, Language language) {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (Object value : row) {
      Object text = value instanceof Double number ? language.number(number) : value;
      cells.add(Map.of("text", text, "number", numeric.get(cells.size())));
    }
    return cells;
  }
}
