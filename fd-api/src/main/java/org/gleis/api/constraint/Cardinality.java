package org.gleis.api.constraint;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Each listed value is taken by a bounded number of positions. Other values are free.
 *
 * @param variables the variables that are counted, once for each time they are listed
 * @param counts the bounds, in ascending order of value and one for each value
 */
@Stability(Stability.Level.STABLE)
public record Cardinality(List<IntVar> variables, List<Count> counts) implements Constraint {
  /**
   * Bounds on how often one value is taken. They have no solution if they cross.
   *
   * @param value the value counted
   * @param min the fewest positions that take it
   * @param max the most positions that take it
   */
  public record Count(int value, int min, int max) {}

  /** Sorts the counts, and intersects the bounds of a value that is listed more than once. */
  public Cardinality {
    variables = List.copyOf(variables);
    Map<Integer, Count> byValue = new TreeMap<>();
    for (Count count : counts) {
      byValue.merge(
          count.value,
          count,
          (a, b) -> new Count(a.value, Math.max(a.min, b.min), Math.min(a.max, b.max)));
    }
    counts = List.copyOf(byValue.values());
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    for (Count count : counts) {
      int taken = 0;
      for (IntVar variable : variables) {
        taken += values.value(variable) == count.value ? 1 : 0;
      }
      if (taken < count.min || taken > count.max) {
        return false;
      }
    }
    return true;
  }
}
