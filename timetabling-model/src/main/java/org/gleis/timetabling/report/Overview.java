package org.gleis.timetabling.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;

/** All classes or all teachers in one table: a row for each, and a column for each period. */
final class Overview {
  /** So many letters fit across a sheet of A4 or Letter, beside the names of the rows. */
  private static final double LETTERS_ACROSS = 175;

  /** Fewer letters would tell too few names apart. The page narrows them where it has to. */
  private static final int LEAST_LETTERS = 4;

  private static final int MOST_COLUMNS = 48;
  private static final int MOST_LINES = 3;

  /** A line of a box. {@code week} is empty, unless the line heads what that week alone has. */
  record Line(String week, String text) {
    String plain() {
      return week.isEmpty() ? text : week + ": " + text;
    }
  }

  /** Some periods in a row that have the same lessons. */
  record Box(int period, int span, WeekGrid.Look look, List<Integer> lessons, List<Line> lines) {}

  /** The periods of one day that have a column. */
  record Day(String name, List<Integer> periods) {}

  final View.Kind kind;
  final String title;
  final List<Day> days;

  /** That of a column, in letters. */
  final double width;

  /** The most that a name may have. */
  final int letters;

  private final Plan plan;
  private final Plan.Days range;
  private final boolean numbersHours;
  private final Names subjects;
  private final Names others;
  private final Names rooms;

  /** One kind of name that lessons have, and its short forms. */
  private record Names(IntFunction<List<String>> ofLesson, Abbreviations abbreviations) {
    /** The first name, whole if it has at most {@code room} letters, and a plus for any others. */
    String of(int lesson, int room) {
      List<String> names = ofLesson.apply(lesson);
      if (names.isEmpty()) {
        return "";
      }
      String first = names.get(0);
      String more = names.size() > 1 ? "+" : "";
      return (first.length() + more.length() <= room ? first : abbreviations.of(first)) + more;
    }
  }

  /** Those of the classes, then those of the teachers. */
  static List<Overview> all(Plan plan) {
    List<Overview> tables = of(plan, View.Kind.CLASS);
    tables.addAll(of(plan, View.Kind.TEACHER));
    return tables;
  }

  /** As many tables as it takes to keep each legible; none if there would be only one row. */
  private static List<Overview> of(Plan plan, View.Kind kind) {
    List<Overview> tables = new ArrayList<>();
    if (plan.views(kind).size() < 2) {
      return tables;
    }
    for (Plan.Days term : plan.terms()) {
      int count = term.end() - term.first();
      int parts = 1;
      while (parts < count && !fits(plan, split(term, parts))) {
        parts++;
      }
      for (Plan.Days part : split(term, parts)) {
        if (columnsOf(plan, part) > 0) {
          tables.add(new Overview(plan, kind, part));
        }
      }
    }
    return tables;
  }

  private static List<Plan.Days> split(Plan.Days term, int parts) {
    int size = (term.end() - term.first() + parts - 1) / parts;
    return IntStream.iterate(term.first(), day -> day < term.end(), day -> day + size)
        .mapToObj(day -> new Plan.Days(term.title(), day, Math.min(day + size, term.end())))
        .toList();
  }

  private static boolean fits(Plan plan, List<Plan.Days> parts) {
    return parts.stream().allMatch(part -> columnsOf(plan, part) <= MOST_COLUMNS);
  }

  private static int columnsOf(Plan plan, Plan.Days days) {
    return IntStream.range(days.first(), days.end()).map(day -> periodsOf(plan, day).size()).sum();
  }

  /** Those from the school's first lesson of the day to its last, but for breaks. */
  private static List<Integer> periodsOf(Plan plan, int day) {
    Periods taught = plan.week.parts(Partition.WHOLE_DAY).get(day).intersection(plan.taught);
    return taught.isEmpty()
        ? List.of()
        : Periods.range(taught.first(), taught.last() + 1)
            .without(plan.week.breaks().without(taught))
            .stream()
            .boxed()
            .toList();
  }

  private Overview(Plan plan, View.Kind kind, Plan.Days range) {
    this.plan = plan;
    this.kind = kind;
    this.range = range;
    title = plan.language.say(kind == View.Kind.CLASS ? "All classes" : "All teachers");
    days =
        IntStream.range(range.first(), range.end())
            .mapToObj(day -> new Day(plan.dayNames.get(day), periodsOf(plan, day)))
            .filter(day -> !day.periods.isEmpty())
            .toList();
    width = LETTERS_ACROSS / columnsOf(plan, range);
    letters = Math.max((int) width, LEAST_LETTERS);
    numbersHours = plan.week.wholeDayHours().stream().anyMatch(name -> name.length() > letters + 1);
    subjects = names(lesson -> List.of(plan.school.subjectOf(lesson)));
    others = names(kind == View.Kind.CLASS ? plan.captions::teachers : plan.captions::classesOf);
    rooms = names(plan.captions::rooms);
  }

  private Names names(IntFunction<List<String>> ofLesson) {
    Set<String> shown = new LinkedHashSet<>();
    for (int lesson = 0; lesson < plan.school.lessons().size(); lesson++) {
      List<String> names = ofLesson.apply(lesson);
      if (!names.isEmpty()) {
        shown.add(names.get(0));
      }
    }
    return new Names(ofLesson, new Abbreviations(shown, letters));
  }

  /** The period's name, or its number if the names are too long for a column. */
  String headingOf(int period) {
    return numbersHours ? "" + (plan.week.wholeDayHourOf(period) + 1) : plan.hourNameOf(period);
  }

  /** The term that it shows, if the school has any. */
  String term() {
    return range.title();
  }

  /** The short forms in the rows made so far, under the headings of their kinds. */
  Map<String, Map<String, String>> key() {
    Map<String, Map<String, String>> key = new LinkedHashMap<>();
    Map<String, String> hours = new LinkedHashMap<>();
    for (int hour = 0; numbersHours && hour < plan.hours(); hour++) {
      hours.put(headingOf(hour), plan.hourNameOf(hour));
    }
    key.put(plan.language.say("Periods"), hours);
    View.Kind other = kind == View.Kind.CLASS ? View.Kind.TEACHER : View.Kind.CLASS;
    key.put(plan.language.say("Subjects"), subjects.abbreviations.key());
    key.put(plan.language.say(other.many), others.abbreviations.key());
    key.put(plan.language.say(View.Kind.ROOM.many), rooms.abbreviations.key());
    key.values().removeIf(Map::isEmpty);
    return key;
  }

  List<Box> rowOf(View view) {
    WeekGrid grid = plan.gridOf(view, range);
    Map<Integer, List<Integer>> byPeriod = new HashMap<>();
    for (int lesson : view.lessons().stream().sorted(plan.sideBySide).toList()) {
      for (int period = plan.timetable.startOf(lesson); period < plan.endOf(lesson); period++) {
        byPeriod.computeIfAbsent(period, it -> new ArrayList<>()).add(lesson);
      }
    }
    List<Box> row = new ArrayList<>();
    for (Day day : days) {
      List<List<Integer>> lessons =
          Lists.transform(day.periods, period -> byPeriod.getOrDefault(period, List.of()));
      int span;
      for (int at = 0; at < lessons.size(); at += span) {
        List<Integer> some = lessons.get(at);
        span = 1;
        while (!some.isEmpty()
            && at + span < lessons.size()
            && some.equals(lessons.get(at + span))) {
          span++;
        }
        int period = day.periods.get(at);
        row.add(
            new Box(period, span, grid.lookOf(period), some, linesOf(some, span * letters + 1)));
      }
    }
    return row;
  }

  /** One lesson is told in full. Of several there is only room for a word each. */
  private List<Line> linesOf(List<Integer> lessons, int room) {
    List<Line> lines = new ArrayList<>();
    if (lessons.isEmpty()) {
      return lines;
    } else if (lessons.size() == 1) {
      int lesson = lessons.get(0);
      boolean byClass = kind == View.Kind.CLASS;
      for (Names names : List.of(byClass ? subjects : others, byClass ? others : subjects, rooms)) {
        String text = names.of(lesson, room);
        if (!text.isEmpty()) {
          lines.add(new Line(lines.isEmpty() ? plan.weekNameOf(lesson) : "", text));
        }
      }
      return lines;
    }
    String week = "";
    for (Line line : lessons.stream().map(it -> wordFor(it, room)).distinct().toList()) {
      lines.add(line.week.equals(week) ? new Line("", line.text) : line);
      week = line.week;
    }
    if (lines.size() > MOST_LINES + 1) {
      int more = lines.size() - MOST_LINES;
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.add(new Line("", "+" + more));
    }
    return lines;
  }

  private Line wordFor(int lesson, int room) {
    String word = kind == View.Kind.CLASS ? "" : others.of(lesson, room);
    return new Line(plan.weekNameOf(lesson), word.isEmpty() ? subjects.of(lesson, room) : word);
  }
}
