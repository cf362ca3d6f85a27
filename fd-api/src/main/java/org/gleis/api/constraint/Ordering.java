package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Tasks run one after another, and a Boolean for each pair says which of the two comes first.
 *
 * @param tasks the tasks of one resource
 * @param firstIsEarlier for the pairs (0, 1), (0, 2), (1, 2), (0, 3) and so on: if 1, the first
 *     task ends by the start of the second; if 0, the second ends by the start of the first
 */
@Stability(Stability.Level.STABLE)
public record Ordering(List<Task> tasks, List<IntVar> firstIsEarlier) implements Constraint {
  /** Copies the lists, and refuses anything but one Boolean for each pair. */
  public Ordering {
    tasks = List.copyOf(tasks);
    firstIsEarlier = Arguments.booleans(firstIsEarlier);
    int pairs = Math.toIntExact(tasks.size() * (tasks.size() - 1L) / 2);
    Arguments.requireSameSize(pairs, "pairs of tasks", firstIsEarlier.size(), "Booleans");
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(Task.variablesOf(tasks), firstIsEarlier);
  }

  @Override
  public boolean holds(Assignment values) {
    int pair = 0;
    for (int second = 0; second < tasks.size(); second++) {
      for (int first = 0; first < second; first++) {
        boolean inOrder = values.value(firstIsEarlier.get(pair++)) == 1;
        Task earlier = tasks.get(inOrder ? first : second);
        Task later = tasks.get(inOrder ? second : first);
        if (earlier.end(values) > values.value(later.start())) {
          return false;
        }
      }
    }
    return true;
  }
}
