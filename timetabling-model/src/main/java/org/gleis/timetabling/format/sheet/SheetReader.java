package org.gleis.timetabling.format.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.NameIndex;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlParser;

/** Puts a school's tables together, and supplies the week and the wishes that a bare list lacks. */
final class SheetReader {
  static final String DEFAULT_WEEK = "{days: 5, periods: 8}";
  static final String DEFAULT_RULES =
      "[{name: Spread over the week, each: course, min_days_apart: 1, weight: 1},"
          + " {name: Compact days, each: class, max_gaps_per_week: 0, max_late_starts: 0, weight: 1}]";

  private final String file;
  private final Map<Sheet, Entries> sheets;
  private final Consumer<String> warnings;
  private final NameLists lists;
  private final Node root;
  private final Map<Sheet, Node> sections = new EnumMap<>(Sheet.class);

  SheetReader(String file, Map<Sheet, Entries> sheets, Consumer<String> warnings) {
    this.file = file;
    this.sheets = sheets;
    this.warnings = warnings;
    lists = new NameLists(warnings);
    root = Node.map(file, 0);
  }

  Node document() {
    root.put("format", 1);
    Entries lessons = requireNonNull(sheets.get(Sheet.LESSONS));
    for (Sheet sheet : Sheet.SECTIONS) {
      List<String> names =
          sheets.containsKey(sheet) ? sheets.get(sheet).cellsOf(sheet.noun()) : List.of();
      if (!names.isEmpty()) {
        lists.declare(sheet.noun(), names);
      }
      lessons.cellsOf(sheet.noun()).forEach(cell -> lists.see(sheet.noun(), cell));
    }
    Sheet.SECTIONS.forEach(this::readSection);
    root.put("lessons", lessons());
    readWeek();
    root.put(
        "rules",
        sheets.containsKey(Sheet.RULES) ? Node.of(entries(Sheet.RULES)) : builtIn(DEFAULT_RULES));
    entries(Sheet.UNAVAILABLE).forEach(this::readUnavailable);
    sections.forEach((sheet, section) -> root.put(sheet.key(), section));
    return root;
  }

  /** A default, whose values have no line. */
  private Node builtIn(String yaml) {
    return YamlParser.parse(file, 0, yaml);
  }

  private List<Node> entries(Sheet sheet) {
    return sheets.containsKey(sheet) ? sheets.get(sheet).read(lists) : List.of();
  }

  private List<Node> lessons() {
    List<Node> rows = entries(Sheet.LESSONS);
    if (rows.isEmpty()) {
      throw root.error("the lesson list has no rows under its header");
    }
    for (Node row : rows) {
      row.get("subject");
      for (String column : List.of("class", "teacher")) {
        if (!row.has(column) && !row.textOf("periods", "").matches("0([.,]0*)?")) {
          throw row.error(
              "the %s is empty; repeat it in each row, or write %s for none"
                  .formatted(column, Cells.NONE));
        }
      }
    }
    return rows;
  }

  private void readSection(Sheet sheet) {
    for (Node row : entries(sheet)) {
      Node section = sections.computeIfAbsent(sheet, unused -> Node.map(file, 0));
      String name = row.get(sheet.noun()).text();
      if (section.has(name)) {
        throw row.error("'" + name + "' is listed twice, first in row " + section.get(name).line());
      }
      section.put(name, row.without(sheet.noun()));
    }
  }

  /** Days and periods stand in one cell, or down their column. */
  private void readWeek() {
    Node week = builtIn(DEFAULT_WEEK);
    List<Node> rows = entries(Sheet.WEEK);
    for (String column : Keys.WEEK) {
      List<Node> cells =
          rows.stream().filter(row -> row.has(column)).map(row -> row.get(column)).toList();
      if (cells.size() == 1) {
        week.put(column, cells.get(0));
      } else if (!cells.isEmpty()) {
        week.put(
            column,
            listAt(cells.get(0), cells.stream().flatMap(cell -> cell.items().stream()).toList()));
      }
    }
    rows.stream()
        .filter(row -> row.has("school"))
        .findFirst()
        .ifPresent(row -> root.put("name", row.get("school")));
    if (rows.isEmpty()) {
      warnings.accept(
          file + ": no Week table is given, so the week is Mon to Fri with 8 periods a day");
    }
    root.put("week", week);
  }

  private static Node listAt(Node place, List<Node> items) {
    Node list = Node.list(place.file(), place.line());
    items.forEach(list::add);
    return list;
  }

  private void readUnavailable(Node row) {
    List<Node> times = new ArrayList<>(row.all("unavailable"));
    if (row.has("day") && row.has("periods")) {
      Node byDay = Node.map(row.file(), row.line());
      row.all("day").forEach(day -> byDay.put(day.text(), row.get("periods")));
      times.add(byDay);
    } else {
      times.addAll(row.all(row.has("day") ? "day" : "periods"));
    }
    List<Node> owners = new ArrayList<>();
    for (Sheet sheet : List.of(Sheet.CLASSES, Sheet.TEACHERS, Sheet.ROOMS)) {
      row.all(sheet.noun()).forEach(name -> owners.add(entryOf(name, List.of(sheet))));
    }
    row.all("name")
        .forEach(
            name -> owners.add(entryOf(name, List.of(Sheet.CLASSES, Sheet.TEACHERS, Sheet.ROOMS))));
    if (owners.isEmpty() || times.isEmpty()) {
      throw row.error("the row needs a teacher, class or room, and a day or periods");
    }
    for (Node owner : owners) {
      owner.put(
          "unavailable",
          listAt(row, Stream.concat(owner.all("unavailable").stream(), times.stream()).toList()));
    }
  }

  private Node entryOf(Node name, List<Sheet> among) {
    List<Node> candidates = among.stream().map(this::section).toList();
    List<Node> having = candidates.stream().filter(section -> section.has(name.text())).toList();
    if (having.size() > 1) {
      throw name.error(
          "'" + name.text() + "' has two meanings; use the columns teacher, class and room");
    } else if (having.isEmpty()) {
      List<String> names =
          candidates.stream().flatMap(section -> section.fields().keySet().stream()).toList();
      String noun = among.stream().map(Sheet::noun).collect(Collectors.joining(" or "));
      throw name.error(
          "there is no " + noun + " '" + name.text() + "'" + Spelling.suggest(name.text(), names));
    }
    return having.get(0).get(name.text());
  }

  /** A section; if no table declares it, the names that the lessons use. */
  private Node section(Sheet sheet) {
    return sections.computeIfAbsent(
        sheet,
        unused -> {
          List<Node> users = new ArrayList<>(root.all("lessons"));
          if (sheet == Sheet.ROOMS) {
            users.addAll(root.all("rules"));
            sections.values().forEach(section -> users.addAll(section.fields().values()));
          }
          NameIndex names = new NameIndex(sheet.noun());
          for (Node user : users) {
            user.all(sheet.noun()).forEach(names::indexOf);
            user.all("home_" + sheet.noun()).forEach(names::indexOf);
          }
          Node section = Node.map(file, 0);
          names.list().forEach(name -> section.put(name, Node.map(file, 0)));
          return section;
        });
  }
}
