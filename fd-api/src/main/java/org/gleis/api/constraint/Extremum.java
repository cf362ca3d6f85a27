package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The result is the smallest or the largest of some variables.
 *
 * @param kind which of the two
 * @param variables at least one variable
 * @param result their minimum or maximum
 */
@Stability(Stability.Level.STABLE)
public record Extremum(Kind kind, List<IntVar> variables, IntVar result) implements Constraint {
  /** Which end is taken. */
  public enum Kind {
    /** The smallest value; for Booleans, their conjunction. */
    MIN,
    /** The largest value; for Booleans, their disjunction. */
    MAX
  }

  /** Copies the list, and refuses an empty one. */
  public Extremum {
    variables = List.copyOf(variables);
    if (variables.isEmpty()) {
      throw new IllegalArgumentException("an empty list has no minimum or maximum");
    }
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(variables, List.of(result));
  }

  @Override
  public boolean holds(Assignment values) {
    int extreme = values.value(variables.get(0));
    for (IntVar variable : variables) {
      int value = values.value(variable);
      extreme = kind == Kind.MIN ? Math.min(extreme, value) : Math.max(extreme, value);
    }
    return extreme == values.value(result);
  }
}
