package org.gleis.timetabling.report;

import java.util.List;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** One sheet of the workbook, with the styles that all share. */
final class Sheet {
  static final String WHITE = "FFFFFF";

  private static final String GREY = "E4E4E4";
  private static final int MAX_CELL = 32_767;

  // Heights are in points.
  private static final int LINE_HEIGHT = 16;
  private static final int MAX_ROW_HEIGHT = 409;

  final Worksheet cells;

  private final String title;
  private final String stamp;

  /** The {@code stamp} has the school's name and the date. */
  Sheet(Worksheet cells, String title, String stamp) {
    this.cells = cells;
    this.title = title;
    this.stamp = stamp;
  }

  void title(int row, int lastColumn, String term) {
    put(row, 0, term.isEmpty() ? title : title + ", " + term);
    cells.style(row, 0).bold().fontSize(14).set();
    put(row, lastColumn, stamp);
    cells.style(row, lastColumn).horizontalAlignment("right").set();
  }

  void put(int row, int column, String text) {
    if (!text.isEmpty()) {
      cells.value(row, column, text.substring(0, Math.min(text.length(), MAX_CELL)));
    }
  }

  void heading(int row, int column, int width, String text) {
    put(row, column, text);
    merged(row, column, 1, width).bold().set();
  }

  void box(int top, int left, int height, int width, String colour, String text) {
    put(top, left, text);
    merged(top, left, height, width)
        .fillColor(colour)
        .borderStyle("thin")
        .borderColor("888888")
        .set();
  }

  private StyleSetter merged(int top, int left, int height, int width) {
    Range range = cells.range(top, left, top + height - 1, left + width - 1);
    if (height > 1 || width > 1) {
      range.merge();
    }
    return range.style().horizontalAlignment("center").verticalAlignment("center").wrapText(true);
  }

  void setLines(int row, int lines) {
    cells.rowHeight(row, Math.min(lines * LINE_HEIGHT, MAX_ROW_HEIGHT));
  }

  void printOnOnePage(boolean landscape) {
    cells.freezePane(1, 2);
    cells.pageOrientation(landscape ? "landscape" : "portrait");
    cells.setFitToPage(true);
  }

  /** As wide as a page, with the rows up to {@code lastHeading} on each. */
  void printOnManyPages(int lastHeading) {
    cells.freezePane(1, lastHeading + 1);
    cells.pageOrientation("landscape");
    cells.setFitToPage(true);
    cells.fitToHeight((short) 0);
    cells.repeatRows(0, lastHeading);
  }

  static String colourOf(Plan plan, WeekGrid.Look look, List<Integer> lessons) {
    return switch (look) {
      case BUSY -> lessons.size() == 1 ? pastel(plan.hueOf(lessons.get(0))) : WHITE;
      case FREE, LUNCH -> WHITE;
      case BREAK, CLOSED, OVER -> GREY;
    };
  }

  private static String pastel(int hue) {
    StringBuilder rgb = new StringBuilder();
    for (int primary = 0; primary < 360; primary += 120) {
      rgb.append("%02X".formatted(228 + Math.round(24 * Math.cos(Math.toRadians(hue - primary)))));
    }
    return rgb.toString();
  }
}
