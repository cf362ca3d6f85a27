package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * No value of a chain is taken until the one before it has been, at an earlier position. This
 * breaks the symmetry of interchangeable values. Other values are free.
 *
 * @param variables the variables, in the order that counts
 * @param chain distinct values, in the order of their first use
 */
@Stability(Stability.Level.STABLE)
public record ValuePrecedence(List<IntVar> variables, List<Integer> chain) implements Constraint {
  /** Copies the lists, and refuses a value that is listed twice. */
  public ValuePrecedence {
    variables = List.copyOf(variables);
    chain = Arguments.distinct(chain);
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    int used = 0;
    for (IntVar variable : variables) {
      int place = chain.indexOf(values.value(variable));
      if (place > used) {
        return false;
      }
      used = Math.max(used, place + 1);
    }
    return true;
  }
}
