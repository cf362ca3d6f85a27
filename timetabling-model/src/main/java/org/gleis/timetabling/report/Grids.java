package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Duty;
import org.gleis.timetabling.school.Load;
import org.gleis.timetabling.school.Periods;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.school.Week;
import org.gleis.timetabling.timetable.Timetable;
import org.gleis.timetabling.timetable.Violation;

/** The week grids of the page, as the template's values. */
final class Grids {
  private static final Map<String, Object> FREE =
      Map.of("look", "free", "cards", List.of(), "span", 0);
  private static final Map<String, Object> CLOSED =
      Map.of("look", "closed", "cards", List.of(), "span", 0);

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
    int resource =
        rule.condition() instanceof Load load
            ? load.resource()
            : rule.condition() instanceof Duty duty ? duty.resource() : Load.NOBODY;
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
          grids.add(Map.of("id", idOf(view), "name", view.name(), "rows", rows(view)));
        }
      }
      if (!grids.isEmpty()) {
        kinds.add(
            Map.of("one", kind.one, "many", kind.many, "count", grids.size(), "views", grids));
      }
    }
    return kinds;
  }

  private List<Map<String, Object>> rows(View view) {
    Week week = school.week();
    Map<Integer, View.Cell> cells = view.cells(school, timetable);
    Periods closed = view.closed().union(week.breaks());
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int hour = 0; hour < week.hoursPerDay(); hour++) {
      List<Map<String, Object>> row = new ArrayList<>();
      for (int day = 0; day < week.dayCount(); day++) {
        int period = week.period(day, hour);
        View.Cell cell = cells.get(period);
        if (cell != null) {
          row.add(
              cell.lessons().isEmpty()
                  ? closed.contains(period) ? CLOSED : FREE
                  : cell(view, cell));
        }
      }
      rows.add(Map.of("hour", week.hours().get(hour), "cells", row));
    }
    return rows;
  }

  private Map<String, Object> cell(View view, View.Cell cell) {
    List<Map<String, Object>> cards = new ArrayList<>();
    for (int lesson : cell.lessons()) {
      Caption caption = captions.get(lesson);
      List<String> details = caption.details(view);
      if (school.lengthOf(lesson) < cell.span()) {
        details.add(hoursOf(lesson));
      }
      cards.add(
          Map.of(
              "subject",
              caption.subject(),
              "details",
              details,
              "hue",
              hues.getOrDefault(caption.subject(), 0),
              "coupled",
              blocks.lessons(blocks.of(lesson)).size() > 1,
              "anchors",
              faulted.get(lesson) ? List.of(idOf(view) + "-" + lesson) : List.of()));
    }
    return Map.of("look", "busy", "cards", cards, "span", cell.span() > 1 ? cell.span() : 0);
  }

  private String hoursOf(int lesson) {
    List<String> hours = school.week().hours();
    int first = school.week().hourOf(timetable.startOf(lesson));
    int last = first + school.lengthOf(lesson) - 1;
    return "(" + hours.get(first) + (last == first ? "" : "–" + hours.get(last)) + ")";
  }
}
