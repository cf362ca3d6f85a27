package org.gleis.timetabling.format.sheet;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.format.yaml.Node;
import org.gleis.timetabling.format.yaml.YamlPrinter;
import org.jspecify.annotations.Nullable;

/** Rewrites the CSV files that FET exports as a lesson list and a table of classes. */
final class FetTables {
  /** FET's headings that no lesson list has otherwise. */
  static final Map<String, String> HEADINGS =
      Map.of(
          "studentssets",
          "class",
          "totalduration",
          "periods",
          "splitduration",
          "split",
          "activitytags",
          "tags");

  private static final List<String> SPREAD = List.of("mindays", "weight", "consecutive");
  private static final List<String> LEVELS = List.of("year", "group", "subgroup");

  private FetTables() {}

  private static List<String> headingsOf(Table.Row header) {
    return header.cells().stream().map(Sheet::folded).toList();
  }

  private static String cell(Table.Row row, List<String> headings, String heading) {
    return headings.contains(heading) ? row.cell(headings.indexOf(heading)) : "";
  }

  /** In FET's list, a plus always parts names, and an empty cell is nobody. */
  static Table lessons(Table activities, int header, Consumer<String> warnings) {
    Table.Row top = activities.rows().get(header);
    List<String> headings = headingsOf(top);
    Table lessons = new Table(activities.place());
    List<Integer> wishes = new ArrayList<>();
    for (Table.Row row : activities.rows().subList(header, activities.rows().size())) {
      boolean isHeader = row.cells().equals(top.cells());
      List<String> cells = new ArrayList<>();
      String days = cell(row, headings, "mindays");
      boolean spread = !days.matches("0?");
      boolean hard = spread && cell(row, headings, "weight").matches("100([.,]0*)? ?%?");
      boolean adjacent =
          spread && cell(row, headings, "consecutive").matches("(?i)1([.,]0*)?|true|yes");
      cells.add(isHeader ? "min_days_apart" : hard ? days : "");
      cells.add(isHeader ? "adjacent_if_same_day" : adjacent && !hard ? "true" : "");
      for (int index = 0; index < Math.max(headings.size(), row.cells().size()); index++) {
        String heading = index < headings.size() ? headings.get(index) : "";
        if (!SPREAD.contains(heading)) {
          cells.add(
              isHeader ? row.cell(index) : rewritten(row, headings, heading, row.cell(index)));
        }
      }
      lessons.add(row.number(), cells);
      if (!isHeader && spread && !hard) {
        wishes.add(row.number());
      }
    }
    if (!wishes.isEmpty()) {
      warnings.accept(
          "%s:%s: Min Days below 100%% is left to the standard wish to spread a subject, here and in %s more rows"
              .formatted(activities.place(), wishes.get(0), wishes.size() - 1));
    }
    return lessons;
  }

  private static String rewritten(
      Table.Row row, List<String> headings, String heading, String cell) {
    List<String> names =
        Arrays.stream(cell.split("\\+", -1))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
    return switch (heading) {
      case "studentssets", "teachers" -> YamlPrinter.flow(Node.of(names));
      case "activitytags" -> names.isEmpty() ? "" : YamlPrinter.flow(Node.of(names));
      case "splitduration" -> cell.isEmpty() ? cell(row, headings, "totalduration") : cell;
      default -> cell;
    };
  }

  /** For school_activities.csv, the file school_students.csv; else null. */
  static @Nullable Path studentsBeside(Path activities) {
    String name = String.valueOf(activities.getFileName());
    Path students =
        activities.resolveSibling(name.replaceFirst("activities(?=\\.\\w+$)", "students"));
    return !students.equals(activities) && Files.exists(students) ? students : null;
  }

  /** Each row of FET's students names a year, perhaps one of its groups, and perhaps a subgroup. */
  static Table classes(Table students) {
    List<String> headings =
        students.rows().isEmpty() ? List.of() : headingsOf(students.rows().get(0));
    if (!headings.containsAll(LEVELS)) {
      throw students.error(1, "FET's students begin with the headings Year, Group and Subgroup");
    }
    Map<String, Table.Row> firstRows = new LinkedHashMap<>();
    Map<String, Set<String>> parts = new HashMap<>();
    for (Table.Row row : students.rows().subList(1, students.rows().size())) {
      Set<String> siblings = new HashSet<>();
      for (String level : LEVELS) {
        String name = cell(row, headings, level);
        if (!name.isEmpty()) {
          firstRows.putIfAbsent(
              name,
              new Table.Row(
                  row.number(), List.of(cell(row, headings, "numberofstudentsper" + level))));
          siblings.add(name);
          siblings = parts.computeIfAbsent(name, unused -> new LinkedHashSet<>());
        }
      }
    }
    Table classes = new Table(students.place());
    classes.add(1, List.of("class", "size", "parts"));
    firstRows.forEach(
        (name, row) ->
            classes.add(
                row.number(),
                List.of(
                    name,
                    row.cell(0),
                    YamlPrinter.flow(Node.of(requireNonNull(parts.get(name)))))));
    return classes;
  }
}
