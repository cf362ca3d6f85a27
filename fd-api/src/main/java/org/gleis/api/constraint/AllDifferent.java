package org.gleis.api.constraint;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * No two positions take the same value, so a variable that is listed twice has no solution.
 *
 * @param variables the variables that differ
 */
@Stability(Stability.Level.STABLE)
public record AllDifferent(List<IntVar> variables) implements Constraint {
  /** Copies the list. */
  public AllDifferent {
    variables = List.copyOf(variables);
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    int[] taken = new int[variables.size()];
    Arrays.setAll(taken, i -> values.value(variables.get(i)));
    Arrays.sort(taken);
    for (int i = 1; i < taken.length; i++) {
      if (taken[i - 1] == taken[i]) {
        return false;
      }
    }
    return true;
  }
}
