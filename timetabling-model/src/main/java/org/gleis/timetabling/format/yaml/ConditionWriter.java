package org.gleis.timetabling.format.yaml;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.timetabling.rule.RuleFamilies;
import org.gleis.timetabling.school.School;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;

/** Says what a condition asks, apart from the selection of its lessons. */
final class ConditionWriter {
  private final School school;
  private final RuleFamilies families;
  private final TimeWords times;
  private final CourseWriter courses;
  private final Map<String, Integer> lessonById = new HashMap<>();

  ConditionWriter(School school, TimeWords times, CourseWriter courses) {
    this.school = school;
    this.times = times;
    this.courses = courses;
    families = RuleFamilies.of(school.pruners());
    school.lessons().forEach(lesson -> lessonById.put(lesson.id(), lessonById.size()));
  }

  /** The keys that state a condition; none if no file can. */
  static Map<String, Object> keysOf(Condition condition, School school) {
    return ask(condition, () -> Map.copyOf(LunchGaps.stated(condition).keys(school)));
  }

  /** Asks a condition, which is blamed if it throws. */
  static <T> T ask(Condition condition, Supplier<T> question) {
    try {
      return question.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw PrunerFault.threw(condition.getClass(), e);
    }
  }

  /** The condition's keys, the main one first. */
  Node write(Condition condition) {
    Map<String, Object> given = keysOf(condition, school);
    for (RuleFamilies.Key key : families.keys().values()) {
      if (!given.containsKey(key.name())) {
        continue;
      }
      Node body = Node.map();
      Stream.concat(Stream.of(key.name()), key.details().stream())
          .filter(given::containsKey)
          .forEach(name -> body.put(name, node(requireNonNull(given.get(name)))));
      if (body.fields().size() == given.size()) {
        return body;
      }
    }
    throw PrunerFault.of(
        condition.getClass(),
        "is stated by "
            + new TreeSet<>(given.keySet())
            + ", which is not one key of a family with its details");
  }

  private Node node(Object value) {
    if (value instanceof Periods periods) {
      return times.write(periods);
    } else if (value instanceof Collection<?> items) {
      return Node.of(items.stream().map(this::node).toList());
    } else if (!(value instanceof Map<?, ?>)) {
      return Node.of(value);
    }
    Map<?, ?> fields = (Map<?, ?>) value;
    Node map = Node.map();
    if (fields.size() == 1
        && fields.get("lesson") instanceof List<?> ids
        && lessonById.keySet().containsAll(ids)) {
      // A selection, in which a course's id can stand for its lessons.
      map.put(
          "lesson",
          Node.oneOrMany(
              courses.idsOf(
                  ids.stream().map(id -> requireNonNull(lessonById.get(id.toString()))).toList())));
      return map;
    }
    // Most maps have no lasting order, and one school has to give one file.
    Map<String, Node> sorted = new TreeMap<>();
    fields.forEach((name, field) -> sorted.put(name.toString(), node(field)));
    sorted.forEach(map::put);
    return map;
  }
}
