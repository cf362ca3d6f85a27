package org.gleis.timetabling.format.untis;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gleis.timetabling.format.imported.Block;

/** Gathers the rows of GPU002 into couplings. */
final class LessonList {
  private static final List<Pattern> WEEKS =
      List.of(Pattern.compile("a|u|ug|ungerade|odd"), Pattern.compile("b|g|gerade|even"));

  /** The rows of one number that have the same periods and lesson group. */
  private record Part(int number, int periods, String group) {}

  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Map<List<Object>, Coupling> couplings = new LinkedHashMap<>();
  private final Multiset<Integer> numbers = HashMultiset.create();

  private LessonList(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  static List<Coupling> read(List<Row> rows, Consumer<String> warnings) {
    Map<Part, List<Row>> parts = new LinkedHashMap<>();
    for (Row row : rows) {
      int number = row.number(1, "the lesson's number", 0, 999_999_999);
      if (row.fields().size() < Line.SUBJECT) {
        throw row.error(
            "a row of the lesson list has at least "
                + Line.SUBJECT
                + " fields, not "
                + row.fields().size());
      }
      parts
          .computeIfAbsent(
              new Part(number, row.count(2, "the periods a week"), row.text(12)),
              unused -> new ArrayList<>())
          .add(row);
    }
    LessonList list = new LessonList(warnings);
    parts.forEach(list::add);
    List<Coupling> all = list.couplings.values().stream().filter(it -> !it.hasFlag('i')).toList();
    list.warnOfDates(all);
    return all;
  }

  /** Parts of one number add up if they have the same lines, and are else planned apart. */
  private void add(Part part, List<Row> rows) {
    if (part.periods == 0) {
      return;
    }
    int week = weekOf(part.group, rows);
    List<Object> key =
        List.of(part.number, week, rows.stream().map(Line::keyOf).collect(Collectors.toSet()));
    Coupling same = couplings.get(key);
    if (same != null) {
      couplings.put(key, same.withPeriods(same.periods() + part.periods));
      return;
    }
    int earlier = numbers.add(part.number, 1);
    if (earlier > 0) {
      warnings.accept(
          rows.get(0)
              .remark(
                  "the rows of lesson "
                      + part.number
                      + " differ in their periods or lesson group, so they are not coupled"));
    }
    String id = part.number + (earlier == 0 ? "" : "~" + (earlier + 1));
    couplings.put(key, new Coupling(id, part.number, part.periods, week, linesOf(id, rows)));
  }

  private static List<Line> linesOf(String id, List<Row> rows) {
    Map<List<String>, List<Row>> byTeacher = new LinkedHashMap<>();
    Set<List<String>> seen = new HashSet<>();
    for (Row row : rows) {
      if (seen.add(Line.keyOf(row))) {
        byTeacher
            .computeIfAbsent(
                List.of(row.text(Line.TEACHER), row.text(Line.SUBJECT)),
                unused -> new ArrayList<>())
            .add(row);
      }
    }
    Map<Object, List<Row>> byTeam = new LinkedHashMap<>();
    byTeacher.forEach(
        (teacher, own) -> {
          Line line = new Line(id, own);
          Object team =
              line.rooms().isEmpty()
                  ? teacher
                  : List.of(line.subject(), Set.copyOf(line.all(Line.CLASS)), line.rooms());
          byTeam.computeIfAbsent(team, unused -> new ArrayList<>()).addAll(own);
        });
    List<Line> lines = new ArrayList<>();
    byTeam
        .values()
        .forEach(
            own -> lines.add(new Line(lines.isEmpty() ? id : id + "." + (lines.size() + 1), own)));
    return lines;
  }

  /** The files do not say when a lesson group runs, so only its name can. */
  private int weekOf(String ofLesson, List<Row> rows) {
    List<String> ofRows = rows.stream().map(row -> row.text(45)).distinct().toList();
    String group = ofLesson.isEmpty() ? String.join(", ", ofRows) : ofLesson;
    String word = group.toLowerCase(Locale.ROOT).replaceAll("wochen?|weeks?|wo?|[-_. ]", "");
    for (int week = 0; week < WEEKS.size(); week++) {
      if (WEEKS.get(week).matcher(word).matches()) {
        return week;
      }
    }
    if (!group.isEmpty() && warned.add(group)) {
      warnings.accept(
          rows.get(0)
              .remark(
                  "the lesson group '"
                      + group
                      + "' names neither week A nor B, so its lessons are planned in every week"));
    }
    return Block.EVERY_WEEK;
  }

  private void warnOfDates(List<Coupling> all) {
    Optional<Row> first =
        all.stream()
            .map(Coupling::first)
            .filter(row -> row.text(16).matches("\\d{8}"))
            .min(Comparator.comparing(row -> row.text(16)));
    first.ifPresent(
        early ->
            all.stream()
                .map(Coupling::first)
                .filter(
                    row ->
                        row.text(15).matches("\\d{8}")
                            && row.text(15).compareTo(early.text(16)) > 0)
                .findFirst()
                .ifPresent(
                    late ->
                        warnings.accept(
                            late.remark(
                                "this lesson begins after that of line "
                                    + early.line()
                                    + " has ended, but all are planned as if they ran together; export one term"))));
  }
}
