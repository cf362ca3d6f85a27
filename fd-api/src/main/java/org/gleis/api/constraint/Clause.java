package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Some positive Boolean is 1 or some negative one is 0. An empty clause has no solution.
 *
 * @param positive the Booleans that satisfy it by being 1
 * @param negative the Booleans that satisfy it by being 0
 */
@Stability(Stability.Level.STABLE)
public record Clause(List<IntVar> positive, List<IntVar> negative) implements Constraint {
  /** Copies the lists, and refuses a variable that is not a Boolean. */
  public Clause {
    positive = Arguments.booleans(positive);
    negative = Arguments.booleans(negative);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(positive, negative);
  }

  @Override
  public boolean holds(Assignment values) {
    for (IntVar literal : positive) {
      if (values.value(literal) == 1) {
        return true;
      }
    }
    for (IntVar literal : negative) {
      if (values.value(literal) == 0) {
        return true;
      }
    }
    return false;
  }
}
