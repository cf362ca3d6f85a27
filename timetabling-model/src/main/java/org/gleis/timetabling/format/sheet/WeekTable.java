package org.gleis.timetabling.format.sheet;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.yaml.Keys;
import org.gleis.timetabling.format.yaml.Node;

/** Reads the Week table: names in one cell or down a column, or each day's number of periods. */
final class WeekTable {
  private static final Pattern COUNT = Pattern.compile("(?:1 ?\\p{Pd} ?)?([0-9]{1,2})(?:[.,]0+)?");
  private static final Pattern RANGE =
      Pattern.compile("(\\p{L}{2,})(?: ?\\p{Pd} ?| to | bis )(\\p{L}{2,})");

  private final List<Node> rows;
  private final boolean german;
  private final Consumer<String> warnings;

  WeekTable(List<Node> rows, boolean german, Consumer<String> warnings) {
    this.german = german;
    this.rows = rows;
    this.warnings = warnings;
  }

  /** Sets the keys of {@code week} that the table gives. */
  void readInto(Node week) {
    for (String column : Keys.WEEK) {
      List<Node> cells = cells(column);
      if (!cells.isEmpty()) {
        week.put(
            column, cells.size() == 1 ? cells.get(0) : Node.listAt(cells.get(0), items(column)));
      }
    }
    for (String column : List.of("last_period", "bells")) {
      readByDay(week, column);
    }
    Node number = week.get("days");
    if (german && number.isText() && number.text().matches("[1-7]([.,]0+)?")) {
      Node range =
          Node.text(number.file(), number.line(), "Mo-" + German.WEEKDAYS.get(count(number) - 1));
      week.put("days", Node.listAt(number, spelledOut(range, german)));
    }
    List<Node> days = items("days");
    List<Node> named = days.stream().flatMap(day -> spelledOut(day, german).stream()).toList();
    if (named.size() > days.size()) {
      week.put("days", Node.listAt(days.get(0), named));
    }
    List<Node> periods = items("periods");
    if (periods.size() > 1 && periods.stream().allMatch(it -> COUNT.matcher(it.text()).matches())) {
      List<Integer> counts = periods.stream().map(WeekTable::count).toList();
      if (!ascends(counts) && counts.size() <= days.size()) {
        readLengthsOfDays(week, days, counts);
        return;
      }
    }
    List<Node> breaks = cells("breaks");
    if (breaks.size() > 1 && breaks.stream().allMatch(WeekTable::isBarePeriod) && days.size() > 1) {
      warnings.accept(
          breaks
              .get(0)
              .remark("each break is taken for every day; for one day, write it as 'Mon 5'"));
    }
  }

  /** Where the days have rows of their own, a bare period or a list of bells is that row's. */
  private void readByDay(Node week, String column) {
    List<Node> cells = cells(column);
    boolean bare =
        cells.stream().allMatch(it -> column.equals("bells") ? it.isList() : isBarePeriod(it));
    if (cells.isEmpty() || !bare || cells("days").size() < 2) {
      return;
    }
    if (column.equals("bells") && cells.size() == 1) {
      return;
    }
    Node byDay = Node.map(cells.get(0).file(), cells.get(0).line());
    for (Node row : rows) {
      if (row.has(column)) {
        onDays(row.get("days"), row.get(column)).fields().forEach(byDay::put);
      }
    }
    week.put(column, byDay);
  }

  /** The rows for the keys of {@code week}: one, or one for each list of bells that days have. */
  static List<Node> rows(Node week) {
    Node bells = week.find("bells");
    if (bells == null || !bells.isMap() || !fitsRows(week, bells.fields().values())) {
      return List.of(week);
    }
    List<Node> rows = new ArrayList<>();
    for (Node list : bells.fields().values()) {
      Node row = rows.isEmpty() ? week.without("") : Node.map();
      row.put("days", list.key());
      row.put("bells", list);
      rows.add(row);
    }
    return rows;
  }

  private static boolean fitsRows(Node week, Collection<Node> lists) {
    List<String> named =
        lists.stream()
            .flatMap(list -> spelledOut(list.key(), false).stream())
            .map(Node::text)
            .toList();
    Node days = week.get("days");
    List<Node> listed =
        days.isList()
            ? days.items()
            : days.text().equals("5") ? spelledOut(Node.of("Mon-Fri"), false) : List.of();
    return lists.size() > 1
        && lists.stream().allMatch(list -> list.items().size() > 1)
        && named.equals(listed.stream().map(Node::text).toList())
        && !(week.has("last_period") && isBarePeriod(week.get("last_period")));
  }

  private List<Node> cells(String column) {
    return rows.stream().filter(row -> row.has(column)).map(row -> row.get(column)).toList();
  }

  private List<Node> items(String column) {
    return rows.stream().flatMap(row -> row.all(column).stream()).toList();
  }

  private static int count(Node cell) {
    return Integer.parseInt(COUNT.matcher(cell.text()).replaceFirst("$1"));
  }

  /** Names of periods go up, perhaps round the clock. */
  private static boolean ascends(List<Integer> numbers) {
    return IntStream.range(1, numbers.size())
        .allMatch(
            i ->
                numbers.get(i) > numbers.get(i - 1)
                    || (numbers.get(i - 1) == 12 && numbers.get(i) == 1));
  }

  /** The week is as long as its longest day, and the others end in breaks. */
  private void readLengthsOfDays(Node week, List<Node> days, List<Integer> counts) {
    Node place = week.get("periods");
    List<Node> daysOfCounts = counts.size() == days.size() ? days : cells("days");
    if (daysOfCounts.size() != counts.size()) {
      throw place.error(
          "%s look like each day's number of periods; give one for every day".formatted(counts));
    }
    int longest = Collections.max(counts);
    List<Node> breaks = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      if (counts.get(i) < longest) {
        String rest = (counts.get(i) + 1) + "-" + longest;
        breaks.add(onDays(daysOfCounts.get(i), Node.text(place.file(), place.line(), rest)));
      }
    }
    for (Node row : rows) {
      if (row.has("breaks")) {
        Node times = row.get("breaks");
        breaks.addAll(
            row.has("days") && isBarePeriod(times)
                ? List.of(onDays(row.get("days"), times))
                : times.items());
      }
    }
    week.put("periods", Node.text(place.file(), place.line(), Integer.toString(longest)));
    week.put("breaks", Node.listAt(place, breaks));
  }

  private static boolean isBarePeriod(Node times) {
    return times.isText() && times.text().matches("[\\d\\p{Pd},; ]+");
  }

  private Node onDays(Node days, Node periods) {
    Node byDay = Node.map(periods.file(), periods.line());
    days.items().stream()
        .flatMap(day -> spelledOut(day, german).stream())
        .forEach(day -> byDay.put(day.text(), Cells.asList(periods)));
    return byDay;
  }

  /** The days of a range such as Mon-Thu; any other name stands for itself. */
  private static List<Node> spelledOut(Node day, boolean german) {
    Matcher range = RANGE.matcher(day.text());
    int first = range.matches() ? weekday(range.group(1), german) : -1;
    int last = first < 0 ? -1 : weekday(range.group(2), german);
    if (last < 0) {
      return List.of(day);
    }
    return IntStream.rangeClosed(first, last < first ? last + 7 : last)
        .mapToObj(index -> weekdayName(index % 7, german))
        .map(name -> name.charAt(0) + name.substring(1, german ? 2 : 3).toLowerCase(Locale.ROOT))
        .map(name -> Node.text(day.file(), day.line(), name))
        .toList();
  }

  private static String weekdayName(int index, boolean german) {
    return german
        ? German.WEEKDAYS.get(index).toUpperCase(Locale.ROOT)
        : DayOfWeek.of(index + 1).name();
  }

  private static int weekday(String word, boolean german) {
    return IntStream.range(0, 7)
        .filter(index -> weekdayName(index, german).startsWith(word.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElse(-1);
  }
}
