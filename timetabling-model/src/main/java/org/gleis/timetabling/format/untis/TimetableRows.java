package org.gleis.timetabling.format.untis;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gleis.timetabling.format.imported.Block;

/**
 * Deals the rows of GPU001 out to couplings. A row belongs to the coupling of its number. If the
 * file numbers its lessons otherwise, a coupling is found where most of its lines are taught.
 */
final class TimetableRows {
  /** A day, from 0, and the number of a period. */
  record Time(int day, int period) {
    static final Comparator<Time> ORDER =
        Comparator.comparingInt(Time::day).thenComparingInt(Time::period);

    static Time of(Row row, int dayField) {
      return new Time(
          row.number(dayField, "the day", 1, 7) - 1, row.number(dayField + 1, "the period", 0, 60));
    }
  }

  /** Whether the rows have the numbers of the lesson list. */
  final boolean isNumbered;

  private final List<Row> rows;

  /** The rows that no coupling has taken yet. */
  private final Map<List<String>, Map<Time, Deque<Row>>> left = new HashMap<>();

  private final Multiset<List<Object>> rowsOfClass = HashMultiset.create();

  TimetableRows(List<Row> rows, List<Coupling> couplings) {
    this.rows = rows;
    Set<List<String>> known = new HashSet<>();
    couplings.forEach(
        it ->
            it.rows()
                .forEach(
                    row ->
                        known.add(
                            numbered(it.number(), row.text(Line.CLASS), row.text(Line.SUBJECT)))));
    isNumbered =
        2 * rows.stream().filter(row -> known.contains(numbered(row))).count() >= rows.size();
    for (Row row : rows) {
      Time time = Time.of(row, 6);
      List<String> key =
          isNumbered ? numbered(row) : List.of(row.text(2), row.text(3), row.text(4));
      left.computeIfAbsent(key, unused -> new HashMap<>())
          .computeIfAbsent(time, unused -> new ArrayDeque<>())
          .add(row);
      rowsOfClass.add(List.of(row.text(2), time));
    }
  }

  private static List<String> numbered(Row row) {
    return numbered(row.number(1, "the lesson's number", 0, 999_999_999), row.text(2), row.text(4));
  }

  /** The teacher is no part of it, so that an earlier timetable survives a change of staff. */
  private static List<String> numbered(int number, String className, String subject) {
    return List.of(Integer.toString(number), className, subject);
  }

  private List<String> keyOf(Coupling coupling, Row row) {
    return isNumbered
        ? numbered(coupling.number(), row.text(Line.CLASS), row.text(Line.SUBJECT))
        : Line.keyOf(row);
  }

  private Map<Time, Deque<Row>> leftFor(Coupling coupling, Row row) {
    return left.getOrDefault(keyOf(coupling, row), Map.of());
  }

  /** A fortnightly lesson that has twice its periods here was listed with its weekly average. */
  List<Coupling> withTrueLengths(List<Coupling> couplings) {
    Multiset<List<String>> listed = HashMultiset.create();
    couplings.forEach(it -> it.rows().forEach(row -> listed.add(keyOf(it, row), it.periods())));
    List<Coupling> all = new ArrayList<>();
    for (Coupling it : couplings) {
      long doubled =
          it.rows().stream()
              .filter(
                  row ->
                      leftFor(it, row).values().stream().mapToInt(Deque::size).sum()
                          >= listed.count(keyOf(it, row)) + it.periods())
              .count();
      all.add(
          it.week() != Block.EVERY_WEEK && 2 * doubled > it.rows().size()
              ? it.withPeriods(2 * it.periods())
              : it);
    }
    return all;
  }

  /**
   * The times of each coupling by its id, each with the rooms of every line. It can be asked once.
   */
  Map<String, Map<Time, List<List<String>>>> deal(
      List<Coupling> couplings, Consumer<String> doubts) {
    if (!isNumbered) {
      doubts.accept(
          rows.get(0).file()
              + ": its numbers are not those of the lesson list, so its rows are matched by class, teacher and subject");
    }
    Map<String, Map<Time, List<List<String>>>> dealt = new HashMap<>();
    // A coupling with few lines would also fit where they are taught as part of a larger one.
    Comparator<Coupling> order =
        Comparator.comparing((Coupling it) -> it.week() == Block.EVERY_WEEK)
            .thenComparingInt(it -> -it.rows().size());
    for (Coupling coupling : couplings.stream().sorted(order).toList()) {
      Map<Time, List<List<String>>> own = new HashMap<>();
      for (Time time : timesOf(coupling)) {
        own.put(
            time,
            coupling.lines().stream().map(line -> take(coupling, line, time, doubts)).toList());
      }
      dealt.put(coupling.id(), own);
    }
    left.values().stream()
        .flatMap(byTime -> byTime.values().stream())
        .flatMap(Deque::stream)
        .sorted(Comparator.comparingInt(Row::line))
        .forEach(
            row ->
                doubts.accept(
                    row.remark("no lesson has a period left for this row, so it does not count")));
    return dealt;
  }

  /** Rows name no week, so a fortnightly lesson is sought where its classes have most else. */
  private List<Time> timesOf(Coupling coupling) {
    Multiset<Time> votes = HashMultiset.create();
    for (Row row : coupling.rows()) {
      leftFor(coupling, row).forEach((time, found) -> votes.add(time, Math.min(1, found.size())));
    }
    List<String> crowding =
        coupling.week() == Block.EVERY_WEEK ? List.of() : coupling.all(Line.CLASS);
    return votes.elementSet().stream()
        .filter(time -> isNumbered || 2 * votes.count(time) > coupling.rows().size())
        .sorted(
            Comparator.comparingInt((Time time) -> -votes.count(time))
                .thenComparingInt(
                    time ->
                        -crowding.stream()
                            .mapToInt(name -> rowsOfClass.count(List.of(name, time)))
                            .sum())
                .thenComparing(Time.ORDER))
        .limit(coupling.periods())
        .toList();
  }

  /** Takes the rows of a line at one time, and gives its rooms. */
  private List<String> take(Coupling coupling, Line line, Time time, Consumer<String> doubts) {
    List<String> rooms = List.of();
    for (Row listed : line.rows()) {
      Deque<Row> found = leftFor(coupling, listed).getOrDefault(time, new ArrayDeque<>());
      Row row =
          found.stream()
              .filter(it -> it.text(3).equals(listed.text(Line.TEACHER)))
              .findFirst()
              .orElse(found.peek());
      if (row == null) {
        doubts.accept(
            listed.remark(
                "the timetable lacks this row on day %s in period %s, where it is taken to run with the rest of lesson %s"
                    .formatted(time.day + 1, time.period, coupling.number())));
        continue;
      }
      found.remove(row);
      rooms = rooms.isEmpty() ? row.rooms(5) : rooms;
      if (!row.text(3).equals(listed.text(Line.TEACHER))) {
        doubts.accept(
            row.remark(
                "the teacher '%s' does not count: the lesson list has '%s'"
                    .formatted(row.text(3), listed.text(Line.TEACHER))));
      }
    }
    return rooms;
  }
}
