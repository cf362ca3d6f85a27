package org.gleis.timetabling.rule.count;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.Partition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.gleis.timetabling.spi.Week;
import org.jspecify.annotations.Nullable;

/** Reads {@link Count}. A minimum and its maximum are one condition, which the maximum yields. */
public final class CountFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return List.of(
        "max_lessons",
        "min_lessons",
        "max_lessons_per_day",
        "min_lessons_per_day",
        "max_lessons_at_once",
        "min_lessons_at_once");
  }

  @Override
  public List<String> details(String key) {
    String partner = (key.startsWith("max") ? "min" : "max") + key.substring("max".length());
    return key.endsWith("_lessons")
        ? List.of(partner, "within", "in_each", "allow_empty")
        : key.endsWith("_per_day")
            ? List.of(partner, "within", Partition.KEY, "allow_empty")
            : List.of(partner, "within", "allow_empty");
  }

  @Override
  public @Nullable Condition read(Statement statement) {
    String key = statement.key();
    Optional<Statement.Value> most = statement.find(key.replace("min_", "max_"));
    if (key.startsWith("min_") && most.isPresent()) {
      return null;
    }
    int min = statement.find(key.replace("max_", "min_")).map(Statement.Value::limit).orElse(0);
    int max = most.map(Statement.Value::limit).orElse(Integer.MAX_VALUE);
    boolean allowEmpty = statement.find("allow_empty").map(Statement.Value::flag).orElse(min == 0);
    return new Count(statement.lessons(), sets(statement), min, max, allowEmpty);
  }

  private static List<Periods> sets(Statement statement) {
    Week week = statement.school().week();
    Periods window = statement.within();
    if (statement.key().endsWith("_at_once")) {
      Periods open = statement.find("within").isPresent() ? window : week.open();
      return open.stream().mapToObj(Periods::of).toList();
    } else if (statement.key().endsWith("_per_day")) {
      return week.parts(statement.partition()).stream()
          .map(window::intersection)
          .filter(set -> !set.isEmpty())
          .toList();
    }
    return statement
        .find("in_each")
        .map(sets -> sets.items().stream().map(set -> window.intersection(set.times())).toList())
        .orElse(List.of(window));
  }

  @Override
  public @Nullable Condition sample(Statement drawn) {
    List<Course> courses = drawn.school().courses();
    Statement.Value random = drawn.value();
    if (courses.isEmpty() || random.number(0, 1) == 0) {
      return read(drawn);
    }
    int min = random.number(0, 1);
    int max = min + random.number(0, 1);
    List<Periods> sets =
        random.number(0, 2) > 0 ? drawn.school().week().eachOpenDay() : List.of(random.times());
    return Spread.of(
        courses,
        IntStream.range(random.number(0, courses.size() - 1), courses.size()).boxed().toList(),
        sets.stream().map(set -> new Spread.Quota(set, min, max)).toList());
  }
}
