package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * No two tasks overlap.
 *
 * @param tasks the tasks of one resource
 * @param strict whether a task of length 0 is also kept from lying strictly inside another
 */
@Stability(Stability.Level.STABLE)
public record Disjunctive(List<Task> tasks, boolean strict) implements Constraint {
  /** Copies the list. */
  public Disjunctive {
    tasks = List.copyOf(tasks);
  }

  /** The form in which a task of length 0 may lie anywhere. */
  public Disjunctive(List<Task> tasks) {
    this(tasks, false);
  }

  @Override
  public List<IntVar> scope() {
    return Task.variablesOf(tasks);
  }

  @Override
  public boolean holds(Assignment values) {
    for (int i = 0; i < tasks.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!tasks.get(i).avoids(tasks.get(j), strict, values)) {
          return false;
        }
      }
    }
    return true;
  }
}
