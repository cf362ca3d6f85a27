package org.gleis.timetabling.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.gleis.timetabling.timetable.Quality;

/** A timetable's quality in a school's terms, and its lessons without a room. */
final class QualityTables {
  /** A class with more lessons than this outside any room just has none of its own. */
  private static final int MOST_TIMES = 10;

  private QualityTables() {}

  /** A row for each figure: whom it is about, its name and its value. */
  static Table figures(Quality quality, Language language) {
    List<List<Object>> rows = new ArrayList<>();
    if (quality.longestClassDay() > 0) {
      rows.add(row("Classes", "Shortest day", quality.shortestClassDay(), language));
      rows.add(row("Classes", "Longest day", quality.longestClassDay(), language));
      rows.add(row("Classes", "Gaps", quality.classGaps(), language));
      rows.add(row("Classes", "Late starts", quality.lateStarts(), language));
      rows.add(row("Classes", "Empty days", quality.emptyDays(), language));
      rows.add(row("Classes", "Subjects twice a day", quality.subjectsTwiceADay(), language));
    }
    if (quality.longestTeacherDay() > 0) {
      rows.add(row("Teachers", "Longest day", quality.longestTeacherDay(), language));
      rows.add(row("Teachers", "Gaps", quality.teacherGaps(), language));
      rows.add(row("Teachers", "Most gaps of one teacher", quality.mostTeacherGaps(), language));
      rows.add(row("Teachers", "Lone periods", quality.lonePeriods(), language));
    }
    return new Table(
        "quality", language.say("Quality"), language.sayAll("Who", "What", "Number"), rows);
  }

  private static List<Object> row(String who, String figure, int value, Language language) {
    return List.of(language.say(who), language.say(figure), (double) value);
  }

  /** A row for the pupils of each such lesson, with their subjects and times. */
  static Table withoutRoom(Quality quality, Plan plan) {
    Map<String, List<Integer>> byPupils = new LinkedHashMap<>();
    // The quality numbers the lessons as they were before they were settled.
    IntStream.range(0, quality.withoutRoom().isEmpty() ? 0 : plan.school.lessons().size())
        .filter(it -> plan.timetable.of(it).isPlaced() && plan.captions.rooms(it).isEmpty())
        .boxed()
        .sorted(Comparator.comparingInt(plan::firstGroupOf))
        .forEach(
            lesson ->
                byPupils
                    .computeIfAbsent(
                        plan.captions.listed(plan.captions.classesOf(lesson)),
                        it -> new ArrayList<>())
                    .add(lesson));
    List<List<Object>> rows = new ArrayList<>();
    byPupils.forEach(
        (classes, lessons) ->
            rows.add(List.of(classes, (double) lessons.size(), subjectsOf(lessons, plan))));
    Language language = plan.language;
    List<String> headings = language.sayAll("Class", "Number", "Subjects");
    return new Table("roomless", language.say("Lessons without a room"), headings, rows);
  }

  private static String subjectsOf(List<Integer> lessons, Plan plan) {
    Map<String, List<String>> times = new LinkedHashMap<>();
    for (int lesson : lessons) {
      times
          .computeIfAbsent(plan.school.subjectOf(lesson), it -> new ArrayList<>())
          .add(plan.inWeek(lesson, plan.nameOf(plan.timetable.startOf(lesson))));
    }
    StringJoiner text = new StringJoiner("; ");
    times.forEach(
        (subject, when) ->
            text.add(
                lessons.size() > MOST_TIMES
                    ? subject
                    : subject + " (" + String.join(", ", when) + ")"));
    return text.toString();
  }
}
