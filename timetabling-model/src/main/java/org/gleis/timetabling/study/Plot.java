package org.gleis.timetabling.study;

import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws the solved shares as SVG: a panel for each school, and in it a line for each row. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
public final class Plot {
  private static final int LABEL_WIDTH = 230;
  private static final int AXIS_WIDTH = 160;
  private static final int PANEL_WIDTH = 200;
  private static final int TOP = 64;
  private static final int ROW_HEIGHT = 36;
  private static final int LINE_HEIGHT = 11;
  private static final String OURS = "#1f5fa8";
  private static final String THEIRS = "#c2570c";

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  public static String of(List<Cell> cells) {
    List<List<String>> rows = cells.stream().map(Plot::label).distinct().toList();
    List<String> schools =
        cells.stream().map(cell -> cell.profile().baseName()).distinct().toList();
    int width = LABEL_WIDTH + schools.size() * PANEL_WIDTH;
    int bottom = TOP + rows.size() * ROW_HEIGHT;
    Plot plot = new Plot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='12' fill='#222'>",
        width, bottom + 30);
    plot.add(
        "<title>Problems solved, in percent</title><rect width='100%%' height='100%%' fill='white'/>");
    plot.legend(cells.stream().anyMatch(cell -> cell.published().isPresent()));
    for (int row = 0; row < rows.size(); row++) {
      List<String> lines = rows.get(row);
      for (int line = 0; line < lines.size(); line++) {
        int y = middle(row) + 4 + LINE_HEIGHT * (2 * line + 1 - lines.size()) / 2;
        plot.text(LABEL_WIDTH - 16, y, "end", lines.get(line));
      }
    }
    for (int panel = 0; panel < schools.size(); panel++) {
      plot.axis(panel, schools.get(panel), bottom);
    }
    cells.forEach(
        cell ->
            plot.mark(
                cell,
                schools.indexOf(cell.profile().baseName()),
                middle(rows.indexOf(label(cell)))));
    plot.add("</svg>");
    return plot.svg.toString();
  }

  /** The row's name, and below it two assumptions to a line. */
  private static List<String> label(Cell cell) {
    List<String> lines = new ArrayList<>(List.of(cell.row().label()));
    Lists.partition(cell.profile().assumptions(), 2)
        .forEach(some -> lines.add(String.join(", ", some)));
    return lines;
  }

  private static int middle(int row) {
    return TOP + row * ROW_HEIGHT + ROW_HEIGHT / 2;
  }

  private static double across(int panel, double percent) {
    return LABEL_WIDTH + panel * PANEL_WIDTH + percent * AXIS_WIDTH / 100;
  }

  private void legend(boolean withPaper) {
    text(12, 22, "start", "Problems solved, in percent");
    dot(LABEL_WIDTH, 18);
    text(LABEL_WIDTH + 10, 22, "start", "Gleis, with 95% interval");
    if (withPaper) {
      diamond(LABEL_WIDTH + PANEL_WIDTH, 18);
      text(LABEL_WIDTH + PANEL_WIDTH + 10, 22, "start", "Marte (2001)");
    }
  }

  private void axis(int panel, String school, int bottom) {
    text(across(panel, 50), TOP - 10, "middle", "School " + school);
    for (int percent = 0; percent <= 100; percent += 25) {
      add("<path d='M%.1f %dV%d' stroke='#ddd'/>", across(panel, percent), TOP, bottom);
      text(across(panel, percent), bottom + 16, "middle", Integer.toString(percent));
    }
  }

  private void mark(Cell cell, int panel, int y) {
    if (cell.runs() > 0) {
      add(
          "<path d='M%.1f %dH%.1f' stroke='%s' stroke-width='2'/>",
          across(panel, cell.low()), y, across(panel, cell.high()), OURS);
      dot(across(panel, cell.percent()), y);
    }
    cell.published().ifPresent(percent -> diamond(across(panel, percent), y + 9));
  }

  private void dot(double x, int y) {
    add("<circle cx='%.1f' cy='%d' r='3.5' fill='%s'/>", x, y, OURS);
  }

  private void diamond(double x, int y) {
    add(
        "<path d='M%.1f %dl4 4l-4 4l-4 -4z' fill='none' stroke='%s' stroke-width='1.5'/>",
        x, y - 4, THEIRS);
  }

  private void text(double x, int y, String anchor, String words) {
    add(
        "<text x='%.1f' y='%d' text-anchor='%s'>%s</text>",
        x, y, anchor, XmlEscapers.xmlContentEscaper().escape(words));
  }

  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
