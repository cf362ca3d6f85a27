package org.gleis.timetabling.format.untis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.imported.ImportedSchool;

/** The classes, teachers, rooms and subjects of GPU003 to GPU006. No personal field is read. */
final class MasterData {
  /** Untis weighs every limit, and its own timetables break some. */
  private static final int WEIGHT = 10;

  private static final String LUNCH = "5-7";
  private static final int FIRST_AFTERNOON = 7;
  private static final Row NONE = new Row("", 0, List.of());

  private final Map<String, Row> classes;
  private final Map<String, Row> teachers;
  private final Map<String, Row> rooms;
  private final Map<String, Row> subjects;

  MasterData(GpuFolder folder) {
    classes = byName(folder.rows("GPU003"));
    teachers = byName(folder.rows("GPU004"));
    rooms = byName(folder.rows("GPU005"));
    subjects = byName(folder.rows("GPU006"));
  }

  private static Map<String, Row> byName(List<Row> rows) {
    Map<String, Row> named = new LinkedHashMap<>();
    for (Row row : rows) {
      Row earlier = named.put(row.name(1, "the name"), row);
      if (earlier != null) {
        throw row.error("'" + row.text(1) + "' is listed twice, first on line " + earlier.line());
      }
    }
    return named;
  }

  /** Whether a subject is to be taught in doubles. */
  boolean wantsDoubles(String subject) {
    return subjects.getOrDefault(subject, NONE).text(5).contains("D");
  }

  int sizeOf(String className) {
    Row row = classes.getOrDefault(className, NONE);
    return row.count(17, "the girls") + row.count(18, "the boys");
  }

  int seatsOf(String room) {
    int seats = rooms.getOrDefault(room, NONE).count(8, "the seats");
    return seats == 0 ? Integer.MAX_VALUE : seats;
  }

  /** How much a lesson wants this room, from 0 to 4, where 4 is a must. */
  int weightOf(String room) {
    Row row = rooms.getOrDefault(room, NONE);
    return row.text(7).isEmpty() ? 4 : row.number(7, "the room's weight", 0, 4);
  }

  /** The rooms that a line asks for, or else its subject. */
  List<String> roomsOf(Line line) {
    return line.rooms().isEmpty()
        ? subjects.getOrDefault(line.subject(), NONE).rooms(4)
        : line.rooms();
  }

  /** The home room that a line names, or else that of its class or teacher; or the empty text. */
  String homeOf(Line line) {
    return Stream.of(
            line.all(20).stream(),
            line.all(Line.CLASS).stream().map(name -> classes.getOrDefault(name, NONE).text(4)),
            line.all(Line.TEACHER).stream().map(name -> teachers.getOrDefault(name, NONE).text(5)))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A room, its alternative, the alternative of that, and so on. */
  Set<String> withAlternatives(String room) {
    Set<String> chain = new LinkedHashSet<>();
    String next = room;
    while (!next.isEmpty() && chain.add(next)) {
      next = rooms.getOrDefault(next, NONE).text(3);
    }
    return chain;
  }

  /** Declares the rooms, and gives the limits to all who have lessons. */
  void addTo(ImportedSchool school, Grid grid, Consumer<String> warnings) {
    rooms.forEach(
        (name, row) ->
            school
                .declare("rooms", name)
                .with("building", row.text(6))
                .with("size", seatsOf(name) == Integer.MAX_VALUE ? "" : seatsOf(name)));
    List<Row> lunches = new ArrayList<>();
    for (Row row : taught(school, "classes", classes, warnings)) {
      school.declare("classes", row.text(1)).with("size", sizeOf(row.text(1)));
      limit(school, row, "class", 7, "min_periods_per_day");
      limit(school, row, "class", 8, "max_periods_per_day");
      lunch(school, row, "class", 9, grid, lunches);
    }
    for (Row row : taught(school, "teachers", teachers, warnings)) {
      limit(school, row, "teacher", 8, "min_periods_per_day");
      limit(school, row, "teacher", 9, "max_periods_per_day");
      limit(school, row, "teacher", 14, "max_periods_in_a_row");
      if (!row.text(11).isEmpty()) {
        wish(school, row, "teacher", "max_gaps_per_week", row.count(11, "the most gaps"));
      }
      lunch(school, row, "teacher", 12, grid, lunches);
    }
    if (!lunches.isEmpty()) {
      warnings.accept(
          lunches
              .get(0)
              .remark(
                  "the files do not say when lunch is, so a lunch break is one free period among "
                      + LUNCH));
    }
    taught(school, "subjects", subjects, warnings).forEach(row -> addSubject(school, row, grid));
  }

  private static List<Row> taught(
      ImportedSchool school, String section, Map<String, Row> rows, Consumer<String> warnings) {
    warnOfIdle(
        rows.values().stream().filter(row -> !school.has(section, row.text(1))).toList(),
        1,
        warnings);
    return rows.values().stream().filter(row -> school.has(section, row.text(1))).toList();
  }

  /** A name that no lesson has may be one that was changed between two exports. */
  static void warnOfIdle(List<Row> rows, int nameField, Consumer<String> warnings) {
    if (!rows.isEmpty()) {
      String names =
          rows.stream()
              .map(row -> row.text(nameField))
              .distinct()
              .collect(Collectors.joining(", "));
      warnings.accept(
          rows.get(0).remark("no lesson has these names, so their rows are ignored: " + names));
    }
  }

  private static void addSubject(ImportedSchool school, Row row, Grid grid) {
    List<String> tags =
        Stream.of(row.text(5).contains("H") ? "main" : "", row.text(13))
            .filter(tag -> !tag.isEmpty())
            .toList();
    school.declare("subjects", row.text(1)).with("tags", tags);
    for (int field = 9; field <= 10 && grid.last() >= FIRST_AFTERNOON; field++) {
      int periods = row.count(field, "the periods in the afternoon");
      if (field == 9 ? periods > 0 : !row.text(field).isEmpty()) {
        wish(
                school,
                row,
                "subject",
                field == 9 ? "min_periods_per_week" : "max_periods_per_week",
                periods)
            .with("each", "class")
            .with("within", FIRST_AFTERNOON + "-" + grid.last());
      }
    }
  }

  private static void lunch(
      ImportedSchool school, Row row, String kind, int field, Grid grid, List<Row> lunches) {
    if (row.count(field, "the shortest lunch break") > 0 && grid.last() > FIRST_AFTERNOON) {
      wish(school, row, kind, "lunch", LUNCH);
      lunches.add(row);
    }
  }

  private static void limit(ImportedSchool school, Row row, String kind, int field, String key) {
    int limit = row.count(field, "the limit " + key);
    if (limit > 0) {
      wish(school, row, kind, key, limit);
    }
  }

  private static Entry wish(ImportedSchool school, Row row, String kind, String key, Object value) {
    return school
        .addRule(row.file(), row.line(), key + " in " + Path.of(row.file()).getFileName())
        .with(kind, row.text(1))
        .with(key, value)
        .with("weight", WEIGHT);
  }
}
