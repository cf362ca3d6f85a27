package org.gleis.timetabling;

import static org.gleis.timetabling.spi.Words.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gleis.api.Stability;

/**
 * A timetable in the figures by which a school judges it, whatever its rules. A divided class
 * counts as its worst part, and anyone with A and B weeks as the worse week.
 */
@Stability(Stability.Level.STABLE)
public final class Quality {
  private static final int MOST_NAMED = 8;

  private final org.gleis.timetabling.timetable.Quality model;
  private final List<Lesson> withoutRoom;

  Quality(org.gleis.timetabling.timetable.Quality model, List<Lesson> withoutRoom) {
    this.model = model;
    this.withoutRoom = withoutRoom;
  }

  /** The figures by the names that {@code docs/wishes.md} gives them. More may be added. */
  public Map<String, Integer> figures() {
    Map<String, Integer> figures = new LinkedHashMap<>();
    figures.put("classGaps", model.classGaps());
    figures.put("shortestClassDay", model.shortestClassDay());
    figures.put("longestClassDay", model.longestClassDay());
    figures.put("emptyDays", model.emptyDays());
    figures.put("lateStarts", model.lateStarts());
    figures.put("subjectsTwiceADay", model.subjectsTwiceADay());
    figures.put("teacherGaps", model.teacherGaps());
    figures.put("mostTeacherGaps", model.mostTeacherGaps());
    figures.put("lonePeriods", model.lonePeriods());
    figures.put("longestTeacherDay", model.longestTeacherDay());
    return Collections.unmodifiableMap(figures);
  }

  /** The placed lessons that have no room. There are none in a school without rooms. */
  public List<Lesson> lessonsWithoutRoom() {
    return withoutRoom;
  }

  /** The same in words: a line each on classes, teachers and rooms, where there is any to give. */
  public List<String> sentences() {
    List<String> lines = new ArrayList<>();
    if (model.longestClassDay() > 0) {
      lines.add(
          "Classes: days of %s%s, %s, %s, %s, %s twice a day."
              .formatted(
                  model.shortestClassDay() < model.longestClassDay()
                      ? model.shortestClassDay() + " to "
                      : "",
                  count(model.longestClassDay(), "period"),
                  count(model.classGaps(), "gap"),
                  count(model.lateStarts(), "late start"),
                  count(model.emptyDays(), "empty day"),
                  count(model.subjectsTwiceADay(), "subject")));
    }
    if (model.longestTeacherDay() > 0) {
      lines.add(
          "Teachers: days of up to %s, %s%s, %s."
              .formatted(
                  count(model.longestTeacherDay(), "period"),
                  count(model.teacherGaps(), "gap"),
                  model.teacherGaps() > 1 ? " (at most " + model.mostTeacherGaps() + " each)" : "",
                  count(model.lonePeriods(), "lone period")));
    }
    if (!withoutRoom.isEmpty()) {
      lines.add("No room for " + count(withoutRoom.size(), "lesson") + ": " + courses() + ".");
    }
    return List.copyOf(lines);
  }

  private String courses() {
    List<String> all =
        withoutRoom.stream()
            .map(it -> (String.join("+", it.classes()) + " " + it.subject()).strip())
            .distinct()
            .toList();
    return all.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (all.size() > MOST_NAMED ? " and " + count(all.size() - MOST_NAMED, "other course") : "");
  }
}
