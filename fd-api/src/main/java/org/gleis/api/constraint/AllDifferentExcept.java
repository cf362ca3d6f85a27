package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * No two positions take the same value, unless it is exempt.
 *
 * @param variables the variables that differ
 * @param exempt the values that any number of them may take, such as one that stands for "none"
 */
@Stability(Stability.Level.STABLE)
public record AllDifferentExcept(List<IntVar> variables, ValueSet exempt) implements Constraint {
  /** Copies the list. */
  public AllDifferentExcept {
    variables = List.copyOf(variables);
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    return new AllDifferent(
            variables.stream().filter(x -> !exempt.contains(values.value(x))).toList())
        .holds(values);
  }
}
