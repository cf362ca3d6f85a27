package org.gleis.timetabling.format.sheet;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.kernel.text.Spelling;
import org.gleis.timetabling.format.yaml.DoubtfulNames;
import org.gleis.timetabling.format.yaml.NameIndex;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlParser;

/** Puts a school's tables together, and supplies the week and the wishes that a bare list lacks. */
final class SheetReader {
  static final String DEFAULT_WEEK = "{days: 5, periods: 8}";

  private final String file;
  private final Map<Sheet, Entries> sheets;
  private final Consumer<String> warnings;
  private final boolean german;
  private final NameLists lists;
  private final Node root;
  private final Map<Sheet, Node> sections = new EnumMap<>(Sheet.class);

  SheetReader(String file, Map<Sheet, Entries> sheets, boolean german, Consumer<String> warnings) {
    this.german = german;
    this.file = file;
    this.sheets = sheets;
    this.warnings = warnings;
    lists = new NameLists(warnings);
    root = Node.map(file, 0);
  }

  Node document() {
    root.put("format", 1);
    Entries lessons = requireNonNull(sheets.get(Sheet.LESSONS));
    lessons.dropTotals(Totals.amongLessons(lessons), warnings);
    for (Sheet sheet : Sheet.SECTIONS) {
      List<String> used = lessons.cellsOf(sheet.noun());
      used.forEach(cell -> lists.see(sheet.noun(), cell));
      Entries table = sheets.get(sheet);
      if (table != null) {
        Set<String> mentioned =
            used.stream()
                .flatMap(cell -> Cells.split(cell, true).stream())
                .collect(Collectors.toSet());
        table.dropTotals(Totals.amongNames(table, sheet.noun(), mentioned), warnings);
        List<String> names = new ArrayList<>(table.cellsOf(sheet.noun()));
        names.removeIf(Cells.NONE::equals);
        if (!names.isEmpty()) {
          lists.declare(sheet.noun(), names);
        }
      }
    }
    Sheet.SECTIONS.forEach(this::readSection);
    root.put("lessons", lessons());
    readWeek();
    root.put("rules", entries(Sheet.RULES));
    if (sheets.containsKey(Sheet.WISHES) || !sheets.containsKey(Sheet.RULES)) {
      root.put("wishes", WishTable.read(file, entries(Sheet.WISHES)));
    }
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
        if (!row.has(column)
            && !row.has(column + "_from")
            && !row.textOf("periods", "").matches("0([.,]0*)?")) {
          throw row.error(
              "the %s is empty; repeat it in each row, or write %s for none"
                  .formatted(column, Cells.NONE));
        }
      }
    }
    refuseMisspeltCouplings(rows);
    return rows;
  }

  /** Labels that differ only in case are a slip if one of them couples nothing. */
  private static void refuseMisspeltCouplings(List<Node> rows) {
    List<Node> labels = rows.stream().flatMap(row -> row.all("coupling").stream()).toList();
    Multiset<String> uses = HashMultiset.create(labels.stream().map(Node::text).toList());
    Map<String, String> byLook = new HashMap<>();
    for (Node label : labels) {
      String first = byLook.computeIfAbsent(NameIndex.look(label.text()), unused -> label.text());
      if (!first.equals(label.text())
          && Math.min(uses.count(first), uses.count(label.text())) == 1) {
        throw label.error(
            "the coupling '%s' differs from '%s' only in letter case; spell them alike"
                .formatted(label.text(), first));
      }
    }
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

  private void readWeek() {
    Node week = builtIn(DEFAULT_WEEK);
    Entries table = sheets.get(Sheet.WEEK);
    if (table != null) {
      table.dropTotals(Totals.amongNames(table, "days", Set.of()), warnings);
    }
    List<Node> rows = entries(Sheet.WEEK);
    new WeekTable(rows, german, warnings).readInto(week);
    rows.stream()
        .filter(row -> row.has("school"))
        .findFirst()
        .ifPresent(row -> root.put("name", row.get("school")));
    rows.stream()
        .filter(row -> row.has("language"))
        .findFirst()
        .ifPresent(row -> root.put("language", row.get("language")));
    if (rows.isEmpty()) {
      warnings.accept(
          file + ": no Week table is given, so the week is Mon to Fri with 8 periods a day");
    }
    root.put("week", week);
  }

  /** Beside a day alone, the column of times holds its periods, and beside periods their days. */
  private static List<Node> timesOf(Node row) {
    Node days = row.find("day");
    Node periods = row.find("periods");
    List<Node> times = new ArrayList<>(row.all("unavailable"));
    if ((days == null) != (periods == null) && times.size() == 1 && times.get(0).isText()) {
      Node other = Cells.asList(times.remove(0));
      days = days == null ? other : days;
      periods = periods == null ? other : periods;
    }
    if (days != null && periods != null) {
      Node byDay = Node.map(row.file(), row.line());
      for (Node day : days.items()) {
        byDay.put(day.text(), periods);
      }
      times.add(byDay);
    } else {
      times.addAll(row.all(days != null ? "day" : "periods"));
    }
    return times;
  }

  private void readUnavailable(Node row) {
    List<Node> times = timesOf(row);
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
    if (row.has("teacher") && (row.has("class") || row.has("room"))) {
      warnings.accept(
          row.remark(
              "each of the names in this row is taken as unavailable, also apart from the others"));
    }
    for (Node owner : owners) {
      owner.put(
          "unavailable",
          Node.listAt(
              row, Stream.concat(owner.all("unavailable").stream(), times.stream()).toList()));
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
            user.all(sheet.noun() + "_from").forEach(names::indexOf);
            user.all("home_" + sheet.noun()).forEach(names::indexOf);
          }
          DoubtfulNames.warn(names, warnings);
          Node section = Node.map(file, 0);
          names.list().forEach(name -> section.put(name, Node.map(file, 0)));
          return section;
        });
  }
}
