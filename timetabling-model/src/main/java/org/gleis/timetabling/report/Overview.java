package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** All classes or all teachers in one table: a row for each, and a column for each period. */
final class Overview {
  /** So many columns of four letters fit across a sheet of A4 or Letter. */
  private static final int MOST_COLUMNS = 50;

  private static final int LETTERS_ACROSS = 4 * MOST_COLUMNS;
  private static final int MOST_LINES = 3;

  /** A line of a box. {@code week} is empty, unless the line heads what that week alone has. */
  record Line(String week, String text) {}

  /** Some periods in a row that have the same lessons. */
  record Box(int period, int span, WeekGrid.Look look, List<Integer> lessons, List<Line> lines) {}

  /** The periods of one day that have a column. */
  record Day(String name, List<Integer> periods) {}

  final View.Kind kind;
  final String title;
  final List<Day> days;

  /** How many fit a column. */
  final int letters;

  private final Plan plan;
  private final Plan.Days range;
  private final Names subjects;
  private final Names others;
  private final Names rooms;

  /** One kind of name that lessons have, and its short forms. */
  private record Names(IntFunction<List<String>> ofLesson, Abbreviations abbreviations) {
    String of(int lesson) {
      List<String> names = ofLesson.apply(lesson);
      return names.isEmpty() ? "" : abbreviations.of(names.get(0)) + (names.size() > 1 ? "+" : "");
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
    return (int)
        IntStream.range(plan.period(days.first(), 0), plan.period(days.end(), 0))
            .filter(plan::isTaught)
            .count();
  }

  private Overview(Plan plan, View.Kind kind, Plan.Days range) {
    this.plan = plan;
    this.kind = kind;
    this.range = range;
    title = plan.language.say(kind == View.Kind.CLASS ? "All classes" : "All teachers");
    days =
        IntStream.range(range.first(), range.end())
            .mapToObj(this::day)
            .filter(day -> !day.periods.isEmpty())
            .toList();
    letters = LETTERS_ACROSS / Math.min(columnsOf(plan, range), MOST_COLUMNS);
    subjects = names(lesson -> List.of(plan.school.subjectOf(lesson)));
    others = names(kind == View.Kind.CLASS ? plan.captions::teachers : plan.captions::classesOf);
    rooms = names(plan.captions::rooms);
  }

  private Day day(int day) {
    IntStream periods = IntStream.range(plan.period(day, 0), plan.period(day + 1, 0));
    return new Day(plan.dayNames.get(day), periods.filter(plan::isTaught).boxed().toList());
  }

  private Names names(IntFunction<List<String>> ofLesson) {
    List<List<String>> all =
        IntStream.range(0, plan.school.lessons().size()).mapToObj(ofLesson).toList();
    List<String> shown = all.stream().flatMap(names -> names.stream().limit(1)).toList();
    return new Names(all::get, new Abbreviations(shown, letters));
  }

  /** The term that it shows, if the school has any. */
  String term() {
    return range.title();
  }

  /** The short forms in the rows made so far, under the headings of their kinds. */
  Map<String, Map<String, String>> key() {
    Map<String, Map<String, String>> key = new LinkedHashMap<>();
    View.Kind other = kind == View.Kind.CLASS ? View.Kind.TEACHER : View.Kind.CLASS;
    key.put(plan.language.say("Subjects"), subjects.abbreviations.key());
    key.put(plan.language.say(other.many), others.abbreviations.key());
    key.put(plan.language.say(View.Kind.ROOM.many), rooms.abbreviations.key());
    key.values().removeIf(Map::isEmpty);
    return key;
  }

  List<Box> rowOf(View view) {
    WeekGrid grid = new WeekGrid(plan, view, range);
    List<Box> row = new ArrayList<>();
    for (Day day : days) {
      List<List<Integer>> lessons = day.periods.stream().map(it -> lessonsAt(view, it)).toList();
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
        row.add(new Box(period, span, grid.lookOf(period), some, linesOf(some)));
      }
    }
    return row;
  }

  private List<Integer> lessonsAt(View view, int period) {
    return view.lessons().stream()
        .filter(lesson -> plan.timetable.startOf(lesson) <= period && period < plan.endOf(lesson))
        .sorted(Comparator.comparingInt(plan::weekOf))
        .toList();
  }

  /** One lesson is told in full. Of several there is only room for a word each. */
  private List<Line> linesOf(List<Integer> lessons) {
    List<Line> lines = new ArrayList<>();
    if (lessons.size() == 1) {
      int lesson = lessons.get(0);
      boolean byClass = kind == View.Kind.CLASS;
      for (Names names : List.of(byClass ? subjects : others, byClass ? others : subjects, rooms)) {
        if (!names.of(lesson).isEmpty()) {
          lines.add(new Line(lines.isEmpty() ? plan.weekNameOf(lesson) : "", names.of(lesson)));
        }
      }
      return lines;
    }
    String week = "";
    for (Line line : lessons.stream().map(this::wordFor).distinct().toList()) {
      lines.add(Objects.equals(line.week, week) ? new Line("", line.text) : line);
      week = line.week;
    }
    if (lines.size() > MOST_LINES + 1) {
      int more = lines.size() - MOST_LINES;
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.add(new Line("", "+" + more));
    }
    return lines;
  }

  private Line wordFor(int lesson) {
    String word = kind == View.Kind.CLASS ? "" : others.of(lesson);
    return new Line(plan.weekNameOf(lesson), word.isEmpty() ? subjects.of(lesson) : word);
  }
}
