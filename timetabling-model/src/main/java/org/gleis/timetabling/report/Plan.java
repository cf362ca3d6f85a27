package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gleis.timetabling.school.Blocks;
import org.gleis.timetabling.school.Lunches;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Bells;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.timetable.Timetable;

/** What the page, the workbook and the calendars all need to know of a settled timetable. */
final class Plan {
  private static final Pattern CLOCK_TIMES = Pattern.compile("\\d[:.h]\\d\\d *[-–] *\\d");

  /** The whole days from {@code first} to before {@code end}, which go on one sheet. */
  record Days(String title, int first, int end) {}

  final School school;
  final Timetable timetable;
  final Week week;
  final Edition edition;
  final Language language;
  final Bells bells;
  final List<String> dayNames;
  final Blocks blocks;
  final ClassSheets classes;
  final Captions captions;
  final List<View> views;

  /** The periods in which anyone has a lesson. */
  final Periods taught;

  /** Week A stands before week B, and the groups of a class in the school's order. */
  final Comparator<Integer> sideBySide =
      Comparator.comparingInt(this::weekOf).thenComparingInt(this::firstGroupOf);

  private final Map<List<Object>, WeekGrid> grids = new HashMap<>();
  private final Map<Days, Map<Integer, List<List<String>>>> bellColumns = new HashMap<>();
  private final Map<String, Integer> hues = new HashMap<>();

  Plan(School school, Timetable timetable, Edition edition) {
    this.school = school;
    this.timetable = timetable;
    this.edition = edition;
    week = school.week();
    language = edition.language();
    bells = edition.bells().hasTimes() ? edition.bells() : week.bells();
    dayNames = language.days(week.wholeDays());
    classes = ClassSheets.of(school);
    blocks = classes.blocks;
    captions = new Captions(school, timetable, classes, language);
    views = View.all(school, timetable, classes.all());
    BitSet busy = new BitSet();
    for (int lesson = 0; lesson < school.lessons().size(); lesson++) {
      // The golden angle keeps neighbours apart.
      hues.putIfAbsent(school.subjectOf(lesson), (int) ((210 + hues.size() * 137.508) % 360));
      if (timetable.of(lesson).isPlaced()) {
        busy.set(timetable.startOf(lesson), endOf(lesson));
      }
    }
    taught = Periods.of(busy.stream());
  }

  List<View> views(View.Kind kind) {
    return views.stream().filter(view -> view.kind() == kind).toList();
  }

  /** Such as "Class 5a". */
  String titleOf(View view) {
    return language.say(view.kind().one) + " " + view.name();
  }

  /** The whole week, or each of its terms. */
  List<Days> terms() {
    int count = week.termCount();
    int days = dayNames.size() / count;
    if (count == 1 || days == 1) {
      return List.of(new Days("", 0, dayNames.size()));
    }
    List<Days> terms = new ArrayList<>();
    for (int term = 0; term < count; term++) {
      terms.add(new Days(language.say("Term %s", term + 1), term * days, (term + 1) * days));
    }
    return terms;
  }

  WeekGrid gridOf(View view, Days days) {
    return grids.computeIfAbsent(
        List.of(view.kind(), view.index(), days), it -> new WeekGrid(this, view, days));
  }

  /** As {@link BellColumns#of}. All sheets of these days have the same. */
  Map<Integer, List<List<String>>> bellColumnsOf(Days days) {
    return bellColumns.computeIfAbsent(days, it -> BellColumns.of(this, days));
  }

  int hours() {
    return week.wholeDayHours().size();
  }

  int period(int wholeDay, int hour) {
    return wholeDay * hours() + hour;
  }

  /** Such as "Monday 3". */
  String nameOf(int period) {
    return (dayNames.get(week.wholeDayOf(period)) + " " + hourNameOf(period)).strip();
  }

  String hourNameOf(int period) {
    return week.wholeDayHours().get(week.wholeDayHourOf(period));
  }

  /** The period after a placed lesson's last. */
  int endOf(int lesson) {
    return timetable.startOf(lesson) + school.lengthOf(lesson);
  }

  /** Whether a period lies beyond the end of a shorter day. */
  boolean isAfterSchool(int period) {
    int rest = hours() - week.wholeDayHourOf(period);
    return week.breaks().countIn(period, rest) == rest;
  }

  /** Whether noon or a recess comes right before a period. */
  boolean followsPause(int period) {
    int hour = week.wholeDayHourOf(period);
    return hour > 0 && (hour == week.hoursPerDay() || bells.beforeRecess().contains(period - 1));
  }

  /**
   * When a period begins and ends, such as 8:00 and 8:45; empty if unknown, or if its name says so.
   */
  List<String> timesOf(int period) {
    return bells
        .at(period)
        .filter(bell -> !isAfterSchool(period) && !CLOCK_TIMES.matcher(hourNameOf(period)).find())
        .map(bell -> List.of(plain(bell.start().toString()), plain(bell.end().toString())))
        .orElse(List.of());
  }

  private static String plain(String time) {
    return time.startsWith("0") ? time.substring(1) : time;
  }

  /** A hue in degrees for the lesson's subject. */
  int hueOf(int lesson) {
    return hues.getOrDefault(school.subjectOf(lesson), 0);
  }

  /** The names of the weeks that alternate, if any do. */
  List<String> cycle() {
    return week.cycle();
  }

  /** The week of a fortnightly lesson, and a negative number for a weekly one. */
  int weekOf(int lesson) {
    return school.lessons().get(lesson).week();
  }

  /** The name of that week, or nothing. */
  String weekNameOf(int lesson) {
    return weekOf(lesson) < 0 ? "" : cycle().get(weekOf(lesson));
  }

  int firstGroupOf(int lesson) {
    List<Integer> groups = school.lessons().get(lesson).groups();
    return groups.isEmpty() ? 0 : groups.get(0);
  }

  /** Such as "A: Art" for a fortnightly lesson. */
  String inWeek(int lesson, String text) {
    return weekOf(lesson) < 0 ? text : weekNameOf(lesson) + ": " + text;
  }

  /** What the weeks' names mean, and when the first of them is. */
  String weekKey() {
    if (cycle().isEmpty()) {
      return "";
    }
    Term term = edition.term();
    return language.say("A lesson marked %s or %s is held in that week only.", cycle().toArray())
        + (term == null
            ? ""
            : " " + language.say("%s is in week %s.", term.firstSchoolDay(), cycle().get(0)));
  }

  /** The periods among which a class or teacher has lunch. */
  Periods lunchOf(View view) {
    List<Integer> resources =
        switch (view.kind()) {
          case CLASS -> school.groups().get(view.index()).members();
          case TEACHER -> List.of(view.index());
          case ROOM -> List.of();
        };
    return resources.stream()
        .map(Lunches.of(school)::windowOf)
        .reduce(Periods.NONE, Periods::union);
  }
}
