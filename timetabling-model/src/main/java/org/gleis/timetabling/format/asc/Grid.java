package org.gleis.timetabling.format.asc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gleis.timetabling.format.imported.Block;
import org.gleis.timetabling.format.imported.Entry;
import org.gleis.timetabling.format.xml.Element;

/** The days, periods and weeks of an export, and the bit masks that stand for them. */
final class Grid {
  /** In the dialect of 2008, a card names its day by number and a lesson holds its weeks itself. */
  final boolean isOld;

  final List<String> days;
  final int weekCount;

  /** The periods of a day that follow a break, from 0. */
  final List<Integer> afterBreaks;

  private final List<Element> periods;
  private final List<Integer> periodNumbers;
  private final List<Integer> dayNumbers;

  private final Map<String, Table> definitions = new HashMap<>();

  Grid(Element root) {
    for (String unit : List.of("days", "weeks", "terms")) {
      definitions.put(unit, new Table(root, unit + "defs"));
    }
    isOld = Table.rowsOf(root, "daysdefs").isEmpty();
    periods = inOrder(root, "periods", "period");
    periodNumbers = periods.stream().map(row -> Table.whole(row, "period")).toList();
    List<Element> named = isOld ? inOrder(root, "days", "day") : singleDays(root);
    dayNumbers = isOld ? named.stream().map(row -> Table.whole(row, "day")).toList() : List.of();
    days = Table.distinctNames(named, "name", "short");
    afterBreaks =
        Table.rowsOf(root, "breaks").stream()
            .map(row -> periodNumbers.indexOf(Table.whole(row, "break")))
            .filter(hour -> hour > 0)
            .toList();
    int longest = 1;
    for (Element lesson : Table.rowsOf(root, "lessons")) {
      for (String mask : masks(lesson, "weeks")) {
        if (mask.contains("0") && mask.length() > Block.WEEKS.size()) {
          throw lesson.error(
              "Gleis plans one or two weeks, but this lesson is in a cycle of " + mask.length());
        }
        longest = mask.contains("0") ? Math.max(longest, mask.length()) : longest;
      }
    }
    weekCount = longest;
  }

  private static List<Element> inOrder(Element root, String tag, String key) {
    Map<Integer, Element> sorted = new TreeMap<>();
    Table.rowsOf(root, tag).forEach(row -> sorted.put(Table.whole(row, key), row));
    if (sorted.isEmpty()) {
      throw root.error(
          "the export has no <" + tag + ">; export the whole timetable as aSc Timetables XML");
    }
    return List.copyOf(sorted.values());
  }

  /** For each day the definition that stands for it alone, or else a row with its number. */
  private static List<Element> singleDays(Element root) {
    List<Element> rows = Table.rowsOf(root, "daysdefs");
    int count =
        rows.stream()
            .flatMap(row -> bitMasks(row, "days").stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    List<Element> days = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      String mask = mask(day, count);
      Element numbered = Element.named("day");
      numbered.setAttribute("name", "Day" + (day + 1));
      days.add(
          rows.stream()
              .filter(row -> Table.value(row, "days").equals(mask))
              .findFirst()
              .orElse(numbered));
    }
    return days;
  }

  private static List<String> bitMasks(Element row, String attribute) {
    List<String> masks = Table.values(row, attribute);
    if (!masks.stream().allMatch(mask -> mask.matches("[01]+") && mask.contains("1"))) {
      throw row.error(
          "<%s> has %s=\"%s\", but a mask such as 0100 is expected"
              .formatted(row.name(), attribute, Table.value(row, attribute)));
    }
    return masks;
  }

  /**
   * The alternatives that a lesson or a card has for its days, weeks or terms; none if it is
   * silent.
   */
  List<String> masks(Element row, String unit) {
    List<Element> defined = requireNonNull(definitions.get(unit)).referredTo(row, unit + "defid");
    return bitMasks(defined.isEmpty() ? row : defined.get(0), unit);
  }

  /** The mask of one among so many. */
  static String mask(int index, int count) {
    return "0".repeat(index) + "1" + "0".repeat(count - index - 1);
  }

  static List<Integer> ones(String mask) {
    return IntStream.range(0, mask.length()).filter(at -> mask.charAt(at) == '1').boxed().toList();
  }

  /** The weeks to choose from for a lesson or a card; none if it is held every week. */
  List<Integer> weeksOf(Element row) {
    List<String> masks = masks(row, "weeks");
    if (weekCount == 1 || masks.stream().anyMatch(mask -> !mask.contains("0"))) {
      return List.of();
    } else if (masks.stream().anyMatch(mask -> mask.length() != weekCount)) {
      throw row.error(
          "the weeks " + String.join(",", masks) + " do not fit the cycle of the lessons");
    }
    // A card of the old dialect cannot say which week was chosen.
    return masks.stream().limit(isOld ? 1 : masks.size()).map(mask -> mask.indexOf('1')).toList();
  }

  List<Integer> daysOf(Element card) {
    List<Integer> found =
        isOld
            ? List.of(dayNumbers.indexOf(Table.whole(card, "day")))
            : masks(card, "days").stream().flatMap(mask -> ones(mask).stream()).toList();
    if (found.stream().anyMatch(day -> day < 0 || day >= days.size())) {
      throw card.error("the card is on a day that the week lacks");
    }
    return found;
  }

  int hourOf(Element card) {
    int hour = periodNumbers.indexOf(Table.whole(card, "period"));
    if (hour < 0) {
      throw card.error(
          "the card is in period " + Table.value(card, "period") + ", which is not in <periods>");
    }
    return hour;
  }

  List<String> hours() {
    return periodNumbers.stream().map(String::valueOf).toList();
  }

  int hourCount() {
    return periods.size();
  }

  /** Gives a card its day and period. */
  void setTime(Element card, Block block) {
    card.setAttribute("period", periodNumbers.get(block.hour()).toString());
    card.setAttribute(
        isOld ? "day" : "days",
        isOld ? dayNumbers.get(block.day()).toString() : mask(block.day(), days.size()));
  }

  /** The week of the school file, given the blocks of the export's own timetable. */
  Entry week(String file, List<Block> held) {
    return new Entry(file, periods.get(0).line())
        .with("days", days)
        .with("periods", periodNumbers)
        .with("weeks", weekCount > 1 ? Block.WEEKS : List.of())
        .with("bells", bells())
        .with("recess_after", recesses(held));
  }

  /** None unless all periods have times that go forward, since aSc does not insist on that. */
  private List<String> bells() {
    List<String> times = new ArrayList<>();
    for (Element period : periods) {
      for (String key : List.of("starttime", "endtime")) {
        String time = Table.value(period, key).replaceFirst("^(?=\\d:)", "0");
        int order = times.isEmpty() ? 1 : time.compareTo(times.get(times.size() - 1));
        if (!time.matches("([01]\\d|2[0-3]):[0-5]\\d") || order < times.size() % 2) {
          return List.of();
        }
        times.add(time);
      }
    }
    return IntStream.range(0, periods.size())
        .mapToObj(at -> times.get(2 * at) + "-" + times.get(2 * at + 1))
        .toList();
  }

  /** The export does not say which breaks a double may cross, but its timetable shows it. */
  private List<Integer> recesses(List<Block> held) {
    Set<Integer> after = new TreeSet<>();
    for (int next : held.isEmpty() ? List.<Integer>of() : afterBreaks) {
      if (held.stream().noneMatch(it -> it.hour() < next && next < it.hour() + it.length())) {
        after.add(periodNumbers.get(next - 1));
      }
    }
    return List.copyOf(after);
  }
}
