package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gleis.timetabling.school.Resource;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.timetable.Days;

/**
 * The table of the teachers' loads. Where weeks alternate, it has their averages, but the gaps of
 * the worse one, as the quality does.
 */
final class Loads {
  /** With more days or terms than this, their columns would crowd out the rest. */
  private static final int MOST_PARTS = 12;

  private final Plan plan;
  private final Language language;
  private final List<Plan.Days> parts = new ArrayList<>();
  private final List<View> teachers;
  private final boolean hasLimits;

  private Loads(Plan plan) {
    this.plan = plan;
    language = plan.language;
    if (plan.terms().size() > 1) {
      parts.addAll(plan.terms());
    } else {
      for (String name : plan.dayNames) {
        parts.add(new Plan.Days(name, parts.size(), parts.size() + 1));
      }
    }
    if (parts.size() == 1 || parts.size() > MOST_PARTS) {
      parts.clear();
    }
    teachers = new ArrayList<>(plan.views(View.Kind.TEACHER));
    // A teacher who was never chosen has no sheet, but a load that is left unused.
    for (int index = 0; index < plan.school.resources().size(); index++) {
      Resource idle = plan.school.resources().get(index);
      if (Double.isFinite(idle.load()) && plan.school.lessonsOf(index).isEmpty()) {
        teachers.add(
            new View(View.Kind.TEACHER, index, idle.name(), List.of(), idle.unavailable()));
      }
    }
    hasLimits = teachers.stream().anyMatch(it -> Double.isFinite(limitOf(it)));
  }

  static Table of(Plan plan) {
    return new Loads(plan).table();
  }

  private double limitOf(View view) {
    return plan.school.resources().get(view.index()).load();
  }

  private Table table() {
    List<String> headings = new ArrayList<>(language.sayAll("Teacher", "Periods"));
    if (hasLimits) {
      headings.add(language.say("Load"));
    }
    parts.forEach(part -> headings.add(part.title()));
    headings.addAll(language.sayAll("Days", "Gaps", "Subjects"));
    List<List<Object>> rows = teachers.stream().map(this::rowOf).toList();
    return new Table("loads", language.say("Teachers' loads"), headings, rows);
  }

  private List<Object> rowOf(View view) {
    List<BitSet> weeks = busyByWeek(view.lessons());
    List<Object> row =
        new ArrayList<>(List.of(view.name(), periodsIn(weeks, 0, plan.dayNames.size())));
    if (hasLimits) {
      row.add(Double.isFinite(limitOf(view)) ? limitOf(view) : "");
    }
    for (Plan.Days part : parts) {
      double periods = periodsIn(weeks, part.first(), part.end());
      row.add(periods == 0 ? "" : periods);
    }
    double days = 0;
    double gaps = 0;
    for (BitSet busy : weeks) {
      days += (double) busy.stream().map(plan.week::wholeDayOf).distinct().count();
      gaps = Math.max(gaps, Days.gaps(plan.school, view.index(), Periods.of(busy.stream())));
    }
    row.addAll(List.of(days / weeks.size(), gaps, subjectsOf(view)));
    return row;
  }

  private List<BitSet> busyByWeek(List<Integer> lessons) {
    List<BitSet> weeks = new ArrayList<>();
    for (int week = 0; week < Math.max(1, plan.cycle().size()); week++) {
      BitSet busy = new BitSet();
      for (int lesson : lessons) {
        if (plan.school.lessons().get(lesson).runsIn(week)) {
          busy.set(plan.timetable.startOf(lesson), plan.endOf(lesson));
        }
      }
      weeks.add(busy);
    }
    return weeks;
  }

  private double periodsIn(List<BitSet> weeks, int firstDay, int endDay) {
    return weeks.stream()
        .mapToInt(busy -> busy.get(plan.period(firstDay, 0), plan.period(endDay, 0)).cardinality())
        .average()
        .orElse(0);
  }

  /** Each subject with its periods and classes. */
  private String subjectsOf(View view) {
    Map<String, List<Integer>> bySubject = new LinkedHashMap<>();
    view.lessons().stream()
        .sorted()
        .forEach(
            lesson ->
                bySubject
                    .computeIfAbsent(plan.school.subjectOf(lesson), it -> new ArrayList<>())
                    .add(lesson));
    StringJoiner text = new StringJoiner("; ");
    bySubject.forEach(
        (subject, lessons) -> {
          List<String> classes =
              lessons.stream()
                  .flatMap(it -> plan.captions.classesOf(it).stream())
                  .distinct()
                  .toList();
          text.add(
              subject
                  + "\u00A0"
                  + language.number(periodsIn(busyByWeek(lessons), 0, plan.dayNames.size()))
                  + (classes.isEmpty() ? "" : " (" + plan.captions.listed(classes) + ")"));
        });
    return text.toString();
  }
}
