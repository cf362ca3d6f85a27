package org.gleis.timetabling.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.timetable.Timetable;

/** The file {@code timetable.xlsx}: a summary, and a sheet for each class, teacher and room. */
public final class GridWorkbook {
  private static final int MAX_SHEET_NAME = 31;
  private static final int MAX_CELL = 32_767;
  private static final int HEADER_ROW = 1;

  private final School school;
  private final Timetable timetable;
  private final List<Caption> captions;
  private final Map<String, Integer> hues;

  public GridWorkbook(School school, Timetable timetable) {
    this.school = school;
    this.timetable = timetable;
    captions = Caption.all(school, timetable);
    hues = Caption.hues(school);
  }

  /** Writes every cell as text, which no spreadsheet evaluates. */
  public void write(Outcome outcome, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Gleis", null);
    summarise(book.newWorksheet("Summary"), outcome);
    SafeNames names = new SafeNames(MAX_SHEET_NAME);
    for (View view : View.all(school, timetable)) {
      String title = view.kind().one + " " + view.name();
      Worksheet sheet = book.newWorksheet(names.next(title, ' '));
      put(sheet, 0, 0, title + (outcome.isValid() ? "" : " (PARTIAL TIMETABLE)"));
      sheet.style(0, 0).bold().fontSize(14).set();
      frame(sheet);
      view.cells(school, timetable).forEach((period, cell) -> fill(sheet, view, period, cell));
    }
    book.finish();
  }

  private void summarise(Worksheet sheet, Outcome outcome) {
    List<String> lines = new ArrayList<>(List.of(school.name(), outcome.headline()));
    for (Outcome.Notice notice : outcome.notices()) {
      lines.addAll(List.of("", notice.heading()));
      lines.addAll(notice.items());
    }
    for (int row = 0; row < lines.size(); row++) {
      put(sheet, row, 0, lines.get(row));
    }
    sheet.width(0, 120);
    sheet.style(0, 0).bold().fontSize(14).set();
  }

  private void frame(Worksheet sheet) {
    Week week = school.week();
    for (int day = 0; day < week.dayCount(); day++) {
      put(sheet, HEADER_ROW, day + 1, week.days().get(day));
      sheet.style(HEADER_ROW, day + 1).bold().horizontalAlignment("center").set();
      sheet.width(day + 1, 24);
    }
    for (int hour = 0; hour < week.hoursPerDay(); hour++) {
      put(sheet, HEADER_ROW + 1 + hour, 0, week.hours().get(hour));
      sheet.style(HEADER_ROW + 1 + hour, 0).bold().verticalAlignment("center").set();
      sheet.rowHeight(HEADER_ROW + 1 + hour, 48);
    }
    sheet.width(0, 12);
    sheet.freezePane(1, HEADER_ROW + 1);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
  }

  private void fill(Worksheet sheet, View view, int period, View.Cell cell) {
    int row = HEADER_ROW + 1 + school.week().hourOf(period);
    int column = 1 + school.week().dayOf(period);
    String colour =
        view.closed().contains(period) || school.week().breaks().contains(period)
            ? "E4E4E4"
            : "FFFFFF";
    StringJoiner text = new StringJoiner("\n");
    for (int lesson : cell.lessons()) {
      Caption caption = captions.get(lesson);
      String when =
          school.lengthOf(lesson) < cell.span()
              ? " (" + school.week().nameOf(timetable.startOf(lesson)) + ")"
              : "";
      text.add(
          (caption.subject()
                  + when
                  + (cell.lessons().size() > 1 ? " " : "\n")
                  + String.join(", ", caption.details(view)))
              .strip());
      colour = pastel(hues.getOrDefault(caption.subject(), 0));
    }
    put(sheet, row, column, text.toString());
    var range = sheet.range(row, column, row + cell.span() - 1, column);
    range
        .style()
        .fillColor(colour)
        .borderStyle("thin")
        .borderColor("BBBBBB")
        .wrapText(true)
        .horizontalAlignment("center")
        .verticalAlignment("center")
        .set();
    if (cell.span() > 1) {
      range.merge();
    }
  }

  private static void put(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, text.substring(0, Math.min(text.length(), MAX_CELL)));
    }
  }

  private static String pastel(int hue) {
    StringBuilder rgb = new StringBuilder();
    for (int primary = 0; primary < 360; primary += 120) {
      rgb.append("%02X".formatted(228 + Math.round(24 * Math.cos(Math.toRadians(hue - primary)))));
    }
    return rgb.toString();
  }
}
