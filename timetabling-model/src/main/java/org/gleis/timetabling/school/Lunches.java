package org.gleis.timetabling.school;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gleis.timetabling.spi.Condition;
import org.gleis.timetabling.spi.Periods;
import org.gleis.timetabling.spi.SchoolView;

/** When each teacher and class may have lunch, by all the rules that speak of it. */
public final class Lunches {
  private final Map<Integer, Periods> windows = new HashMap<>();

  public Lunches(List<Rule> rules) {
    for (Rule rule : rules) {
      Condition condition = rule.condition();
      if (!condition.lunchWindow().isEmpty() && condition.resource() != SchoolView.NOBODY) {
        windows.merge(condition.resource(), condition.lunchWindow(), Periods::union);
      }
    }
  }

  public static Lunches of(School school) {
    return school.derived(Lunches.class, it -> new Lunches(it.rules()));
  }

  /** The periods of which one a day is no gap; none for a resource without a lunch break. */
  public Periods windowOf(int resource) {
    return windows.getOrDefault(resource, Periods.NONE);
  }
}
