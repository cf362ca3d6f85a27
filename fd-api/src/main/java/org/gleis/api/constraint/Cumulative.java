package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * At every slot, the demands of the tasks that cover it add up to at most the capacity.
 *
 * @param tasks the tasks of one resource
 * @param demands the demand of each task, never negative
 * @param capacity the resource's capacity, never negative
 */
@Stability(Stability.Level.STABLE)
public record Cumulative(List<Task> tasks, List<IntVar> demands, IntVar capacity)
    implements Constraint {
  /** Copies the lists, and refuses unequal lengths and amounts that may be negative. */
  public Cumulative {
    tasks = List.copyOf(tasks);
    demands = List.copyOf(demands);
    Arguments.requireSameSize(tasks.size(), "tasks", demands.size(), "demands");
    demands.forEach(demand -> Arguments.requireNonNegative(demand, "demand"));
    Arguments.requireNonNegative(capacity, "capacity");
  }

  @Override
  public List<IntVar> scope() {
    List<IntVar> scope = Task.variablesOf(tasks);
    scope.addAll(demands);
    scope.add(capacity);
    return scope;
  }

  @Override
  public boolean holds(Assignment values) {
    // The load only rises where a task starts.
    for (Task starting : tasks) {
      int slot = values.value(starting.start());
      long load = 0;
      for (int i = 0; i < tasks.size(); i++) {
        load += tasks.get(i).covers(slot, values) ? values.value(demands.get(i)) : 0;
      }
      if (load > values.value(capacity)) {
        return false;
      }
    }
    return true;
  }
}
