package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;

/** The week grids of the page, as the template's values. */
final class Grids {
  private static final Map<String, Object> FREE = empty("free");
  private static final Map<String, Object> CLOSED = empty("closed");

  private final School school;
  private final Timetable timetable;
  private final List<View> views;
  private final List<Caption> captions;
  private final Map<String, Integer> hues;
  private final Blocks blocks;
  private final BitSet faulted = new BitSet();
  private final Map<Integer, List<View>> viewsOfFaulted = new HashMap<>();

  Grids(School school, Timetable timetable, List<Violation> broken) {
    this.school = school;
    this.timetable = timetable;
    views = View.all(school, timetable);
    captions = Caption.all(school, timetable);
    hues = Caption.hues(school);
    blocks = new Blocks(school);
    for (Violation violation : broken) {
      violation.lessons().forEach(faulted::set);
    }
    for (View view : views) {
      for (int lesson : view.lessons()) {
        if (faulted.get(lesson)) {
          viewsOfFaulted.computeIfAbsent(lesson, unused -> new ArrayList<>()).add(view);
        }
      }
    }
  }

  private static Map<String, Object> empty(String look) {
    return Map.of("look", look, "cards", List.of(), "span", 0, "columns", 0);
  }

  private static String idOf(View view) {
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
        ? school.groups().get(view.index()).members().contains(resource)
        : view.kind() == View.Kind.TEACHER && view.index() == resource;
  }

  List<Map<String, Object>> byKind() {
    List<Map<String, Object>> kinds = new ArrayList<>();
    for (View.Kind kind : View.Kind.values()) {
      List<Map<String, Object>> grids = new ArrayList<>();
      for (View view : views) {
        if (view.kind() == kind) {
          Map<Integer, Cell> cells = view.cells(school, timetable);
          int columns = Arrays.stream(Cell.columnsByDay(cells, school)).sum();
          grids.add(
              Map.of(
                  "id",
                  idOf(view),
                  "name",
                  view.name(),
                  "allColumns",
                  columns,
                  "rows",
                  rows(view, cells)));
        }
      }
      if (!grids.isEmpty()) {
        kinds.add(
            Map.of("one", kind.one, "many", kind.many, "count", grids.size(), "views", grids));
      }
    }
    return kinds;
  }

  private List<Map<String, Object>> rows(View view, Map<Integer, Cell> cells) {
    Week week = school.week();
    Periods closed = view.closed().union(week.breaks());
    List<Map<String, Object>> rows = new ArrayList<>();
    int hours = week.wholeDayHours().size();
    for (int hour = 0; hour < hours; hour++) {
      List<Map<String, Object>> row = new ArrayList<>();
      for (int day = 0; day < week.wholeDays().size(); day++) {
        int period = day * hours + hour;
        Cell cell = cells.get(period);
        if (cell != null) {
          row.add(
              cell.cards().isEmpty() ? closed.contains(period) ? CLOSED : FREE : cell(view, cell));
        }
      }
      rows.add(
          Map.of(
              "hour",
              week.wholeDayHours().get(hour),
              "noon",
              hour == week.hoursPerDay(),
              "cells",
              row));
    }
    return rows;
  }

  private Map<String, Object> cell(View view, Cell cell) {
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
      cards.add(
          Map.of(
              "area",
              area,
              "shared",
              card.lessons().size() > 1,
              "lessons",
              card.lessons().stream()
                  .map(lesson -> lesson(view, lesson, cell.sharesOf(card)))
                  .toList()));
    }
    return Map.of(
        "look",
        "busy",
        "cards",
        cards,
        "span",
        cell.span() > 1 ? cell.span() : 0,
        "columns",
        cell.columns() > 1 ? cell.columns() : 0);
  }

  private Map<String, Object> lesson(View view, int lesson, int shares) {
    Caption whole = captions.get(lesson);
    Caption caption = whole.narrowedTo(shares);
    return Map.of(
        "tooltips",
        caption.equals(whole) ? List.of() : List.of(whole.classes()),
        "subject",
        caption.subject(),
        "details",
        caption.details(view),
        "hue",
        hues.getOrDefault(caption.subject(), 0),
        "coupled",
        blocks.lessons(blocks.of(lesson)).size() > 1,
        "anchors",
        faulted.get(lesson) ? List.of(idOf(view) + "-" + lesson) : List.of());
  }
}
