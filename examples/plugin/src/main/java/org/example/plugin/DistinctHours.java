package org.example.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;

/**
 * A school's own rule: no two of these lessons start at the same hour of the day, so that no
 * subject is always last. This definition is enough for every search to respect it.
 *
 * @param starts the lessons' starts, numbered {@code day * periodsPerDay + hour}
 * @param periodsPerDay the length of a day
 */
public record DistinctHours(List<IntVar> starts, int periodsPerDay) implements Constraint {
  /** Copies the list, and refuses a day with no periods. */
  public DistinctHours {
    starts = List.copyOf(starts);
    if (periodsPerDay < 1) {
      throw new IllegalArgumentException("a day needs at least 1 period, not " + periodsPerDay);
    }
  }

  @Override
  public List<IntVar> scope() {
    return starts;
  }

  @Override
  public boolean holds(Assignment values) {
    Set<Integer> hours = new HashSet<>();
    return starts.stream().allMatch(start -> hours.add(hourOf(values.value(start))));
  }

  int hourOf(int period) {
    return Math.floorMod(period, periodsPerDay);
  }
}
