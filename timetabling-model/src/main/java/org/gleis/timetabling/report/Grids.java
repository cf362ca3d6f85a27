package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.timetable.Violation;

/** The week grids of the page, as the template's values. */
final class Grids {
  private final Plan plan;
  private final BitSet faulted = new BitSet();
  private final Map<Integer, List<View>> viewsOfFaulted = new HashMap<>();

  /** Most cells of a large school are empty, and these differ only in their look. */
  private final Map<WeekGrid.Look, Map<String, Object>> emptyCells =
      new EnumMap<>(WeekGrid.Look.class);

  Grids(Plan plan, List<Violation> broken) {
    this.plan = plan;
    for (Violation violation : broken) {
      violation.lessons().forEach(faulted::set);
    }
    for (View view : plan.views) {
      for (int lesson : view.lessons()) {
        if (faulted.get(lesson)) {
          viewsOfFaulted.computeIfAbsent(lesson, unused -> new ArrayList<>()).add(view);
        }
      }
    }
  }

  static String idOf(View view) {
    return view.kind().one + view.index();
  }

  /** The lesson's cell in the view that the rule is about; empty if it is in no view. */
  String anchorOf(int lesson, Rule rule) {
    View best = null;
    for (View view : viewsOfFaulted.getOrDefault(lesson, List.of())) {
      if (best == null || (owns(view, rule) && !owns(best, rule))) {
        best = view;
      }
    }
    return best == null ? "" : idOf(best) + "-" + lesson;
  }

  private boolean owns(View view, Rule rule) {
    int resource = rule.condition().resource();
    return view.kind() == View.Kind.CLASS
        ? plan.school.groups().get(view.index()).members().contains(resource)
        : view.kind() == View.Kind.TEACHER && view.index() == resource;
  }

  List<Map<String, Object>> byKind() {
    List<Map<String, Object>> kinds = new ArrayList<>();
    for (View.Kind kind : View.Kind.values()) {
      List<Map<String, Object>> views = new ArrayList<>();
      for (View view : plan.views(kind)) {
        List<Map<String, Object>> sheets =
            plan.terms().stream().map(days -> sheet(plan.gridOf(view, days))).toList();
        views.add(Map.of("id", idOf(view), "name", view.name(), "sheets", sheets));
      }
      if (!views.isEmpty()) {
        kinds.add(
            Map.of(
                "kind", kind.one,
                "one", plan.language.say(kind.one),
                "many", plan.language.say(kind.many),
                "count", views.size(),
                "views", views));
      }
    }
    return kinds;
  }

  private Map<String, Object> sheet(WeekGrid grid) {
    Map<Integer, List<List<String>>> bells = plan.bellColumnsOf(grid.days);
    List<Map<String, Object>> days = new ArrayList<>();
    StringBuilder columns = new StringBuilder();
    int allColumns = 0;
    for (int day = grid.days.first(); day < grid.days.end(); day++) {
      days.add(Map.of("day", plan.dayNames.get(day), "timed", bells.containsKey(day)));
      columns.append(bells.containsKey(day) ? " max-content 1fr" : " 1fr");
      allColumns += grid.columnsOf(day);
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    // Rows as tall as a long list would leave the whole sheet too small to read.
    String height = grid.isCrowded() ? " auto" : " 1fr";
    StringBuilder heights = new StringBuilder("min-content");
    for (int hour = 0; hour < plan.hours(); hour++) {
      rows.add(Map.of("cells", row(grid, hour, bells)));
      heights.append(grid.isIdle(hour) ? " min-content" : height);
    }
    return Map.of(
        "suffix",
        grid.days.first() == 0 ? "" : "." + grid.days.first(),
        "term",
        grid.days.title(),
        "template",
        heights + " /" + columns,
        "dayCount",
        days.size(),
        "allColumns",
        allColumns,
        "bellCount",
        plan.bells.hasTimes() ? bells.size() : 0,
        "days",
        days,
        "rows",
        rows,
        "fortnightly",
        grid.hasFortnightly());
  }

  /** Each entry is the heading of the row, a cell, or both. */
  private List<Map<String, Object>> row(
      WeekGrid grid, int hour, Map<Integer, List<List<String>>> bells) {
    List<Map<String, Object>> row = new ArrayList<>();
    for (int day = grid.days.first(); day < grid.days.end(); day++) {
      int period = plan.period(day, hour);
      boolean pause = plan.followsPause(period) && !plan.isAfterSchool(period);
      List<List<String>> times = bells.get(day);
      Object heading = false;
      if (times != null) {
        boolean over = day > grid.days.first() && times.get(hour).isEmpty();
        heading =
            Map.of(
                "hour", over ? "" : plan.hourNameOf(hour),
                "times", String.join("–", times.get(hour)),
                "idle", grid.isIdle(hour));
      }
      row.add(Map.of("heading", heading, "pause", pause, "cell", cellAt(grid, period)));
    }
    return row;
  }

  /** False within an earlier cell. */
  private Object cellAt(WeekGrid grid, int period) {
    Cell cell = grid.cellAt(period);
    if (cell == null) {
      return false;
    }
    WeekGrid.Look look = grid.lookOf(period);
    return cell.cards().isEmpty()
        ? emptyCells.computeIfAbsent(look, it -> cell(grid.view, cell, it))
        : cell(grid.view, cell, look);
  }

  private Map<String, Object> cell(View view, Cell cell, WeekGrid.Look look) {
    List<Map<String, Object>> cards = new ArrayList<>();
    for (Cell.Card card : cell.cards()) {
      String area =
          (card.row() + 1)
              + "/"
              + (card.column() + 1)
              + "/span "
              + card.rows()
              + "/span "
              + card.columns();
      List<Map<String, Object>> lessons = new ArrayList<>();
      card.lessons().forEach(lesson -> lessons.add(lesson(view, lesson, cell.sharesOf(card))));
      cards.add(Map.of("area", area, "shared", lessons.size() > 1, "lessons", lessons));
    }
    return Map.of(
        "look",
        look.name().toLowerCase(Locale.ROOT),
        "label",
        plan.language.say(look.label),
        "cards",
        cards,
        "style",
        (cell.span() > 1 ? "grid-row:span " + cell.span() + ";" : "")
            + (cell.columns() > 1 ? "--columns:" + cell.columns() : ""),
        "span",
        cell.span() > 1 ? cell.span() : 0,
        "columns",
        cell.columns() > 1 ? cell.columns() : 0);
  }

  private Map<String, Object> lesson(View view, int lesson, int shares) {
    List<String> details = plan.captions.details(lesson, view, shares);
    String pupils = plan.captions.pupils(lesson);
    return Map.of(
        "tooltip",
        details.contains(pupils) || pupils.equals(view.name()) ? "" : pupils,
        "week",
        plan.weekNameOf(lesson),
        "subject",
        plan.school.subjectOf(lesson),
        "details",
        details,
        "hue",
        plan.hueOf(lesson),
        "coupled",
        plan.blocks.lessons(plan.blocks.of(lesson)).size() > 1,
        "anchors",
        faulted.get(lesson) ? List.of(idOf(view) + "-" + lesson) : List.of());
  }
}
