package org.gleis.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gleis.timetabling.StudyCell;

/** Prints the cells of a study. */
final class StudyTables {
  private StudyTables() {}

  static void print(PrintWriter out, List<StudyCell> cells) {
    out.println("Problems solved, with the 95% interval and the paper's figure");
    printShares(out, cells);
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
          Math.round(cell.meanDeadEnds()),
          Math.round(cell.meanMillis()));
    }
    table.print(out);
    out.println(
        "impossible: proved by the search. overloaded: a teacher has more periods in a track than it is long.");
    out.println(
        "gained, lost: against the same problems with no track in the search. Dead ends and time are means.");
  }

  private static void printShares(PrintWriter out, List<StudyCell> cells) {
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
    json.writeNumberField("runs", cell.runs());
    json.writeNumberField("solved", cell.solved());
    json.writeNumberField("impossible", cell.impossible());
    json.writeNumberField("gaveUp", cell.gaveUp());
    json.writeNumberField("overloaded", cell.overloaded());
    json.writeNumberField("gained", cell.gained());
    json.writeNumberField("lost", cell.lost());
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
