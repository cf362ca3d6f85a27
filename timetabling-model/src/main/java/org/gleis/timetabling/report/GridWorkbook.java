package org.gleis.timetabling.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Timetable;

/** The file {@code timetable.xlsx}: a summary, and a sheet for each class, teacher and room. */
public final class GridWorkbook {
  private static final int MAX_SHEET_NAME = 31;
  private static final int MAX_CELL = 32_767;
  private static final int HEADER_ROW = 1;

  // Widths are in letters, and heights in points.
  private static final int DAY_WIDTH = 24;
  private static final int LEAST_WIDTH = 12;
  private static final int LEAST_LINES = 3;
  private static final int LINE_HEIGHT = 16;
  private static final int MAX_ROW_HEIGHT = 409;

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
      new Grid(sheet, view).draw();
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

  /** One week. A day has as many columns as it has lessons side by side. */
  private final class Grid {
    private final Worksheet sheet;
    private final View view;
    private final Week week = school.week();
    private final Map<Integer, Cell> cells;
    private final int[] columns;
    private final int[] firstColumns;
    private int linesPerRow = LEAST_LINES;

    Grid(Worksheet sheet, View view) {
      this.sheet = sheet;
      this.view = view;
      cells = view.cells(school, timetable);
      columns = Cell.columnsByDay(cells, school);
      firstColumns = new int[columns.length];
      Arrays.setAll(firstColumns, day -> day == 0 ? 1 : firstColumns[day - 1] + columns[day - 1]);
    }

    void draw() {
      cells.forEach(this::fill);
      for (int day = 0; day < week.wholeDays().size(); day++) {
        int last = firstColumns[day] + columns[day] - 1;
        put(sheet, HEADER_ROW, firstColumns[day], week.wholeDays().get(day));
        merged(HEADER_ROW, firstColumns[day], HEADER_ROW, last).bold().set();
        for (int column = firstColumns[day]; column <= last; column++) {
          sheet.width(column, widthOfColumns(day));
        }
      }
      for (int hour = 0; hour < week.wholeDayHours().size(); hour++) {
        put(sheet, HEADER_ROW + 1 + hour, 0, week.wholeDayHours().get(hour));
        sheet.style(HEADER_ROW + 1 + hour, 0).bold().verticalAlignment("center").set();
        sheet.rowHeight(HEADER_ROW + 1 + hour, Math.min(linesPerRow * LINE_HEIGHT, MAX_ROW_HEIGHT));
      }
      sheet.width(0, 12);
      sheet.freezePane(1, HEADER_ROW + 1);
      sheet.pageOrientation("landscape");
      sheet.setFitToPage(true);
    }

    private int widthOfColumns(int day) {
      return Math.max(DAY_WIDTH / columns[day], LEAST_WIDTH);
    }

    private void fill(int period, Cell cell) {
      int top = HEADER_ROW + 1 + week.wholeDayHourOf(period);
      int day = week.wholeDayOf(period);
      if (cell.cards().isEmpty()) {
        boolean closed = view.closed().contains(period) || week.breaks().contains(period);
        box(top, firstColumns[day], 1, columns[day], closed ? "E4E4E4" : "FFFFFF");
      }
      for (Cell.Card card : cell.cards()) {
        int left = card.column() * columns[day] / cell.columns();
        int width = (card.column() + card.columns()) * columns[day] / cell.columns() - left;
        String text = textOf(card, cell.sharesOf(card));
        int letters = width * widthOfColumns(day);
        int lines = text.lines().mapToInt(line -> 1 + line.length() / letters).sum();
        linesPerRow = Math.max(linesPerRow, (lines + card.rows() - 1) / card.rows());
        put(sheet, top + card.row(), firstColumns[day] + left, text);
        String subject = captions.get(card.lessons().get(0)).subject();
        String colour =
            card.lessons().size() > 1 ? "FFFFFF" : pastel(hues.getOrDefault(subject, 0));
        box(top + card.row(), firstColumns[day] + left, card.rows(), width, colour);
      }
    }

    private String textOf(Cell.Card card, int shares) {
      StringJoiner text = new StringJoiner("\n");
      for (int lesson : card.lessons()) {
        Caption caption = captions.get(lesson).narrowedTo(shares);
        String details = String.join(", ", caption.details(view));
        text.add((caption.subject() + (card.lessons().size() > 1 ? " " : "\n") + details).strip());
      }
      return text.toString();
    }

    private void box(int top, int left, int height, int width, String colour) {
      merged(top, left, top + height - 1, left + width - 1)
          .fillColor(colour)
          .borderStyle("thin")
          .borderColor("BBBBBB")
          .wrapText(true)
          .set();
    }

    private StyleSetter merged(int top, int left, int bottom, int right) {
      Range range = sheet.range(top, left, bottom, right);
      if (bottom > top || right > left) {
        range.merge();
      }
      return range.style().horizontalAlignment("center").verticalAlignment("center");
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
