package org.gleis.timetabling.timetable;

import com.google.common.math.LongMath;
import java.util.List;
import org.gleis.timetabling.school.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a timetable.
 *
 * @param rule the rule broken, or null for what holds in every school, such as having no clashes
 * @param deviation by how much it is broken
 * @param lessons the lessons to look at
 * @param text what is wrong, in the school's own names
 */
public record Violation(@Nullable Rule rule, int deviation, List<Integer> lessons, String text) {
  public Violation {
    lessons = List.copyOf(lessons);
  }

  public boolean isHard() {
    return rule == null || rule.isHard();
  }

  /** What it adds to the soft cost. */
  public double cost() {
    return rule == null || rule.isHard() ? 0 : rule.weight() * rule.growth().units(deviation);
  }

  /** What it adds to the hard cost. */
  public long hardCost() {
    if (rule == null) {
      return deviation;
    }
    return rule.isHard()
        ? LongMath.saturatedMultiply(rule.hardWeight(), rule.growth().units(deviation))
        : 0;
  }
}
