package org.gleis.timetabling.format.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gleis.timetabling.rule.time.Times;
import org.gleis.timetabling.school.Rule;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.Week;
import org.gleis.timetabling.spi.Words;

/** Reads a course's key {@code at}, whose items pin its first lessons. */
final class PinnedLessons {
  private PinnedLessons() {}

  static List<Rule> of(Courses.Course course, School school, TimeWords times) {
    List<Node> pins = course.entry().all("at").stream().flatMap(PinnedLessons::phrases).toList();
    if (pins.size() > course.lessons().size()) {
      throw course
          .entry()
          .get("at")
          .error(
              "'at' has %s times, but the course may have only %s"
                  .formatted(pins.size(), Words.count(course.lessons().size(), "lesson")));
    }
    List<Rule> rules = new ArrayList<>();
    for (int k = 0; k < pins.size(); k++) {
      Node pin = pins.get(k);
      int lesson = course.lessons().get(k);
      if (!pin.isText() || !List.of("", "-").contains(pin.text())) {
        Times start =
            new Times(
                List.of(lesson), Periods.of(startOf(pin, times.read(pin), school.week())), false);
        rules.add(new Rule(new Rule.Source("at", pin.line()), start, Rule.HARD));
      }
    }
    return rules;
  }

  private static Stream<Node> phrases(Node item) {
    return item.isText()
        ? Arrays.stream(item.text().split("[,;]", -1))
            .map(it -> Node.text(item.file(), item.line(), it.strip()))
        : Stream.of(item);
  }

  private static int startOf(Node pin, Periods named, Week week) {
    if (named.size() != 1) {
      throw pin.error(
          "'at' takes the day and the first period of each lesson, such as '%s'; for a choice of times, use 'starts_at' or 'during'"
              .formatted(week.nameOf(0)));
    }
    return named.first();
  }
}
