package org.gleis.timetabling.rule.staff;

import java.util.ArrayList;
import java.util.List;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.RuleFamily;
import org.gleis.timetabling.spi.SchoolView;
import org.gleis.timetabling.spi.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The rules on slots, which no key states, because a school file fixes the staff of its lessons.
 */
public final class StaffFamily implements RuleFamily {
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
    SchoolView school = drawn.school();
    Statement.Value random = drawn.value();
    List<Staffing.Post> posts = new ArrayList<>();
    for (int course = 0; course < school.courses().size(); course++) {
      if (!school.courses().get(course).slots().isEmpty() && random.number(0, 2) > 0) {
        posts.add(new Staffing.Post(course, 0));
      }
    }
    int resource = drawn.resource();
    if (posts.isEmpty() || resource == SchoolView.NOBODY) {
      return null;
    }
    List<Integer> lessons = school.possibleLessonsOf(resource);
    int min = random.number(0, 2);
    int kind = random.number(0, 4);
    return switch (kind) {
      case 3 ->
          holdsSlots(resource, school) ? new Clashes(resource, lessons, random.times()) : null;
      case 4 -> new Workload(resource, lessons, min, min + random.number(0, 3));
      default ->
          Staffing.of(school.courses(), posts, Staffing.Measure.values()[kind], List.of(resource));
    };
  }

  private static boolean holdsSlots(int resource, SchoolView school) {
    return school.courses().stream()
        .flatMap(course -> course.slots().stream())
        .anyMatch(slot -> slot.resource() == resource || slot.candidates().contains(resource));
  }
}
