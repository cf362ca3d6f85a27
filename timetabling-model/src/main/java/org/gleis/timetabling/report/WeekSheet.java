package org.gleis.timetabling.report;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A week grid in the workbook. A day has as many columns as it has lessons side by side. */
final class WeekSheet {
  // Widths are in letters.
  private static final int DAY_WIDTH = 24;
  private static final int LEAST_WIDTH = 12;
  private static final int LEAST_LINES = 3;

  private final Plan plan;
  private final WeekGrid grid;
  private final Sheet sheet;
  private final int titleRow;
  private final int firstRow;
  private int linesPerRow = LEAST_LINES;

  WeekSheet(Plan plan, WeekGrid grid, Sheet sheet, int titleRow) {
    this.plan = plan;
    this.grid = grid;
    this.sheet = sheet;
    this.titleRow = titleRow;
    firstRow = titleRow + 2;
  }

  /** Draws it, and gives the row after its last. */
  int draw() {
    Map<Integer, List<List<String>>> bells = plan.bellColumnsOf(grid.days);
    int column = 0;
    for (int day = grid.days.first(); day < grid.days.end(); day++) {
      List<List<String>> times = bells.get(day);
      if (times != null) {
        drawBells(column++, times);
      }
      drawDay(day, column);
      column += grid.columnsOf(day);
    }
    sheet.title(titleRow, column - 1, grid.days.title());
    for (int hour = 0; hour < plan.hours(); hour++) {
      sheet.setLines(firstRow + hour, grid.isIdle(hour) ? 2 : linesPerRow);
    }
    int end = firstRow + plan.hours();
    if (grid.hasFortnightly()) {
      sheet.put(end++, 1, plan.weekKey());
    }
    return end;
  }

  private void drawBells(int column, List<List<String>> times) {
    for (int hour = 0; hour < plan.hours(); hour++) {
      String text = plan.hourNameOf(hour) + "\n" + String.join("–", times.get(hour));
      boolean over = column > 0 && times.get(hour).isEmpty();
      sheet.heading(firstRow + hour, column, 1, over ? "" : text.strip());
    }
    sheet.cells.width(column, LEAST_WIDTH + 2);
  }

  private void drawDay(int day, int left) {
    int columns = grid.columnsOf(day);
    int letters = Math.max(DAY_WIDTH / columns, LEAST_WIDTH);
    sheet.heading(titleRow + 1, left, columns, plan.dayNames.get(day));
    for (int column = left; column < left + columns; column++) {
      sheet.cells.width(column, letters);
    }
    for (int hour = 0; hour < plan.hours(); hour++) {
      Cell cell = grid.cellAt(plan.period(day, hour));
      WeekGrid.Look look = grid.lookOf(plan.period(day, hour));
      if (cell == null || look == WeekGrid.Look.OVER) {
        continue;
      } else if (cell.cards().isEmpty()) {
        String colour = Sheet.colourOf(plan, look, List.of());
        sheet.box(firstRow + hour, left, 1, columns, colour, plan.language.say(look.label));
      }
      for (Cell.Card card : cell.cards()) {
        int from = card.column() * columns / cell.columns();
        int width = (card.column() + card.columns()) * columns / cell.columns() - from;
        String text = textOf(card, cell.sharesOf(card));
        int lines = text.lines().mapToInt(line -> 1 + line.length() / (width * letters)).sum();
        linesPerRow = Math.max(linesPerRow, (lines + card.rows() - 1) / card.rows());
        String colour = Sheet.colourOf(plan, look, card.lessons());
        sheet.box(firstRow + hour + card.row(), left + from, card.rows(), width, colour, text);
      }
    }
  }

  private String textOf(Cell.Card card, int shares) {
    StringJoiner text = new StringJoiner("\n");
    for (int lesson : card.lessons()) {
      String subject = plan.inWeek(lesson, plan.school.subjectOf(lesson));
      String details = String.join(", ", plan.captions.details(lesson, grid.view, shares));
      text.add((subject + (card.lessons().size() > 1 ? " " : "\n") + details).strip());
    }
    return text.toString();
  }
}
