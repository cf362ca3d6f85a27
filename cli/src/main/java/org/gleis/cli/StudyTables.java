package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.gleis.timetabling.StudyCell;

/** Prints the cells of a study. */
final class StudyTables {
  /** Stricter than the usual 0.05, because one table makes dozens of comparisons. */
  private static final double SIGNIFICANT = 0.01;

  private StudyTables() {}

  static void print(PrintWriter out, List<StudyCell> cells) {
    if (cells.stream().allMatch(cell -> cell.assumptions().isEmpty())) {
      printShares(out, cells);
    } else {
      printByAssumptions(out, cells);
    }
    out.println();
    TextTable table =
        new TextTable(
            "",
            "school",
            "runs",
            "solved",
            "impossible",
            "gave up",
            "overloaded",
            "gained",
            "lost",
            "p",
            "dead ends",
            "CPU ms");
    for (StudyCell cell : cells) {
      table.add(
          cell.rowLabel(),
          cell.school(),
          cell.runs(),
          cell.solved(),
          cell.impossible(),
          cell.gaveUp(),
          cell.overloaded(),
          cell.gained(),
          cell.lost(),
          String.format(Locale.ROOT, "%.3f", cell.signTest()),
          Math.round(cell.meanDeadEnds()),
          Math.round(cell.meanMillis()));
    }
    table.print(out);
    out.println(
        "impossible: proved by the search. overloaded: a teacher has more periods in a track than it is long.");
    out.println(
        "gained, lost: against the same problems with no track in the search. p: their sign test.");
    out.println("Dead ends and time are means.");
  }

  /** A line for each set of assumptions, which has the shares of all rows for each school. */
  private static void printByAssumptions(PrintWriter out, List<StudyCell> cells) {
    Map<List<String>, Map<String, StringJoiner>> lines = new LinkedHashMap<>();
    for (StudyCell cell : cells) {
      String share = Math.round(cell.percent()) + (cell.signTest() < SIGNIFICANT ? "*" : "");
      lines
          .computeIfAbsent(cell.assumptions(), first -> new LinkedHashMap<>())
          .computeIfAbsent(cell.profile(), first -> new StringJoiner(" / "))
          .add(cell.runs() == 0 ? "-" : share);
    }
    List<String> headings = new ArrayList<>(List.of("Assumed"));
    cells.stream().map(cell -> "School " + cell.profile()).distinct().forEach(headings::add);
    TextTable table = new TextTable(headings.toArray(new String[0]));
    lines.forEach(
        (assumptions, shares) -> {
          List<Object> line = new ArrayList<>(shares.values());
          line.add(0, assumptions.isEmpty() ? "nothing" : String.join(", ", assumptions));
          table.add(line.toArray());
        });
    List<String> rows = cells.stream().map(StudyCell::rowLabel).distinct().toList();
    out.println("Percent solved: " + String.join(" / ", rows));
    table.print(out);
    out.println("*: differs from the share with tracks only in allocation, at p < " + SIGNIFICANT);
  }

  private static void printShares(PrintWriter out, List<StudyCell> cells) {
    out.println("Problems solved, with the 95% interval and the paper's figure");
    List<String> headings = new ArrayList<>(List.of(""));
    cells.stream()
        .map(StudyCell::school)
        .distinct()
        .forEach(school -> headings.add("School " + school));
    TextTable table = new TextTable(headings.toArray(new String[0]));
    int schools = headings.size() - 1;
    for (int first = 0; first < cells.size(); first += schools) {
      List<StudyCell> row = cells.subList(first, first + schools);
      List<String> ours = new ArrayList<>(List.of(row.get(0).rowLabel()));
      List<String> published = new ArrayList<>(List.of("  in the paper"));
      for (StudyCell cell : row) {
        ours.add(
            cell.runs() == 0
                ? "-"
                : String.format(
                    Locale.ROOT, "%5.1f%% (%.1f-%.1f)", cell.percent(), cell.low(), cell.high()));
        published.add(
            cell.published().isEmpty()
                ? ""
                : String.format(Locale.ROOT, "%5.1f%%", cell.published().getAsDouble()));
      }
      table.add(ours.toArray());
      if (row.stream().anyMatch(cell -> cell.published().isPresent())) {
        table.add(published.toArray());
      }
    }
    table.print(out);
  }

  static void printJson(PrintWriter out, List<StudyCell> cells, int problems, long runsLeft)
      throws IOException {
    Json.printObject(
        out,
        json -> {
          json.writeNumberField("problems", problems);
          json.writeNumberField("runsLeft", runsLeft);
          json.writeFieldName("cells");
          Json.writeObjects(json, cells, StudyTables::writeFields);
        });
  }

  private static void writeFields(JsonGenerator json, StudyCell cell) throws IOException {
    json.writeStringField("row", cell.rowId());
    json.writeStringField("label", cell.rowLabel());
    json.writeStringField("school", cell.school());
    json.writeStringField("profile", cell.profile());
    ResultJson.writeTexts(json, "assumptions", cell.assumptions());
    json.writeNumberField("runs", cell.runs());
    json.writeNumberField("solved", cell.solved());
    json.writeNumberField("impossible", cell.impossible());
    json.writeNumberField("gaveUp", cell.gaveUp());
    json.writeNumberField("overloaded", cell.overloaded());
    json.writeNumberField("gained", cell.gained());
    json.writeNumberField("lost", cell.lost());
    json.writeNumberField("p", cell.signTest());
    json.writeNumberField("percent", tenths(cell.percent()));
    json.writeNumberField("low", tenths(cell.low()));
    json.writeNumberField("high", tenths(cell.high()));
    if (cell.published().isPresent()) {
      json.writeNumberField("paper", cell.published().getAsDouble());
    }
    json.writeNumberField("meanDeadEnds", tenths(cell.meanDeadEnds()));
    json.writeNumberField("meanCpuMillis", tenths(cell.meanMillis()));
  }

  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }
}
