package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code booleans[i]} is 1 exactly when {@code variable = firstValue + i}. The variable may also
 * take a value that has no Boolean.
 *
 * @param variable the variable
 * @param booleans one Boolean for each value; the constant 0 rules a value out
 * @param firstValue the value of the first Boolean
 */
@Stability(Stability.Level.STABLE)
public record Channel(IntVar variable, List<IntVar> booleans, int firstValue)
    implements Constraint {
  /** Copies the list, and refuses what is not a Boolean and values that no variable can take. */
  public Channel {
    booleans = Arguments.booleans(booleans);
    Arguments.requireIndices(firstValue, booleans.size());
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(List.of(variable), booleans);
  }

  @Override
  public boolean holds(Assignment values) {
    for (int i = 0; i < booleans.size(); i++) {
      if ((values.value(booleans.get(i)) == 1) != (values.value(variable) == firstValue + i)) {
        return false;
      }
    }
    return true;
  }
}
