package org.gleis.timetabling.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.dhatim.fastexcel.Workbook;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.timetable.Quality;
import org.gleis.timetabling.timetable.Timetable;

/**
 * The file {@code timetable.xlsx}: a summary, a sheet for each class, teacher and room, the
 * overviews and the lists.
 */
public final class GridWorkbook {
  private static final int MAX_SHEET_NAME = 31;

  /** The lines of an overview's box. */
  private static final int BOX_LINES = 3;

  private final Plan plan;
  private final Language language;
  private final Outcome outcome;
  private final SafeNames names = new SafeNames(MAX_SHEET_NAME);

  public GridWorkbook(School school, Timetable timetable, Outcome outcome, Edition edition) {
    plan = new Plan(school, timetable, edition);
    language = edition.language();
    this.outcome = outcome;
  }

  /** Writes no formula, so that no spreadsheet evaluates a name. */
  public void write(Quality quality, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Gleis", null);
    summarise(add(book, language.say("Summary")));
    for (View view : plan.views) {
      Sheet sheet = add(book, plan.titleOf(view));
      int row = 0;
      for (Plan.Days days : plan.terms()) {
        row = new WeekSheet(plan, plan.gridOf(view, days), sheet, row).draw() + 1;
      }
      sheet.printOnOnePage(plan.terms().size() == 1);
    }
    for (Overview overview : Overview.all(plan)) {
      draw(add(book, overview.title), overview);
    }
    for (Table table :
        List.of(
            Loads.of(plan),
            QualityTables.withoutRoom(quality, plan),
            QualityTables.figures(quality, language))) {
      if (!table.rows().isEmpty()) {
        draw(add(book, table.title()), table);
      }
    }
    book.finish();
  }

  private Sheet add(Workbook book, String title) {
    String name = plan.edition.nameOf(plan.school);
    return new Sheet(
        book.newWorksheet(names.next(title, ' ')),
        title + (outcome.isValid() ? "" : " (" + language.say("PARTIAL TIMETABLE") + ")"),
        (name.isEmpty() ? "" : name + " · ") + plan.edition.dateLine());
  }

  private void summarise(Sheet sheet) {
    List<String> lines = new ArrayList<>();
    lines.addAll(
        List.of(
            plan.edition.nameOf(plan.school),
            outcome.headline().in(language),
            plan.edition.dateLine()));
    for (Outcome.Notice notice : outcome.notices()) {
      lines.addAll(List.of("", notice.heading().in(language)));
      lines.addAll(notice.items());
    }
    for (int row = 0; row < lines.size(); row++) {
      sheet.put(row, 0, lines.get(row));
    }
    sheet.cells.width(0, 120);
    sheet.cells.style(0, 0).bold().fontSize(14).set();
  }

  private void draw(Sheet sheet, Overview overview) {
    int column = 1;
    for (Overview.Day day : overview.days) {
      sheet.heading(1, column, day.periods().size(), day.name());
      for (int period : day.periods()) {
        List<String> lines = new ArrayList<>(plan.timesOf(period));
        lines.add(0, overview.headingOf(period));
        sheet.heading(2, column, 1, String.join("\n", lines));
        sheet.cells.width(column++, overview.letters + 3);
      }
    }
    sheet.title(0, column - 1, overview.term());
    sheet.setLines(2, plan.bells.hasTimes() ? BOX_LINES : 1);
    sheet.cells.width(0, 16);
    int row = 3;
    for (View view : plan.views(overview.kind)) {
      sheet.heading(row, 0, 1, view.name());
      draw(sheet, row++, overview.rowOf(view));
    }
    for (var forms : overview.key().entrySet()) {
      sheet.put(++row, 0, forms.getKey());
      StringJoiner text = new StringJoiner(";  ");
      forms.getValue().forEach((form, name) -> text.add(form + " = " + name));
      sheet.box(row, 1, 1, column - 1, Sheet.WHITE, text.toString());
      sheet.setLines(row, 1 + text.length() / ((column - 1) * overview.letters));
    }
    sheet.printOnManyPages(2);
  }

  private void draw(Sheet sheet, int row, List<Overview.Box> boxes) {
    int column = 1;
    int most = 1;
    for (Overview.Box box : boxes) {
      List<String> lines = box.lines().stream().map(Overview.Line::plain).toList();
      String colour = Sheet.colourOf(plan, box.look(), box.lessons());
      sheet.box(row, column, 1, box.span(), colour, String.join("\n", lines));
      column += box.span();
      most = Math.max(most, lines.size());
    }
    sheet.setLines(row, most);
  }

  private void draw(Sheet sheet, Table table) {
    for (int column = 0; column < table.headings().size(); column++) {
      sheet.heading(1, column, 1, table.headings().get(column));
      int widest = table.headings().get(column).length();
      for (int row = 0; row < table.rows().size(); row++) {
        Object value = table.rows().get(row).get(column);
        if (value instanceof Double number) {
          sheet.cells.value(row + 2, column, number);
        } else {
          sheet.put(row + 2, column, value.toString());
          sheet.cells.style(row + 2, column).wrapText(true).set();
          widest = Math.max(widest, value.toString().length());
        }
      }
      sheet.cells.width(column, Math.min(Math.max(widest + 3, column == 0 ? 24 : 0), 80));
    }
    sheet.title(0, table.headings().size() - 1, "");
    sheet.printOnManyPages(1);
  }
}
