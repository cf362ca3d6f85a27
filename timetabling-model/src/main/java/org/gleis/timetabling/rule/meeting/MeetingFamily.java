package org.gleis.timetabling.rule.meeting;

import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Course;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.Statement;
import org.jspecify.annotations.Nullable;

/** {@link Meetings}, which no key states, because a school file fixes the split of its courses. */
public final class MeetingFamily implements RuleFamily {
  @Override
  public List<String> keys() {
    return List.of();
  }

  @Override
  public @Nullable Condition read(Statement statement) {
    return null;
  }

  @Override
  public @Nullable Condition sample(Statement drawn) {
    List<Course> all = drawn.school().courses();
    if (all.size() < 2) {
      return null;
    }
    Statement.Value random = drawn.value();
    int course = random.number(0, all.size() - 1);
    int min = random.number(0, 2);
    int max = min + random.number(0, 2);
    int length = random.number(1, 2);
    int kind = random.number(0, 4);
    Meetings.Demand demand =
        switch (kind) {
          case 0 -> new Meetings.Split(length, length + random.number(0, 1), min, max + 1);
          case 1 -> new Meetings.OfLength(length, min / 2, max);
          case 2 -> new Meetings.StartIn(random.times(), random.number(0, 2));
          case 3 -> new Meetings.Link();
          default -> new Meetings.Order(min / 2, 2 * max);
        };
    return Meetings.of(
        all, kind < 3 ? List.of(course) : List.of(course, (course + 1) % all.size()), demand);
  }
}
