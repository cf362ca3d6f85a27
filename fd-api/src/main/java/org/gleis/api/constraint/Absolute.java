package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code result = |variable|}.
 *
 * @param variable the argument
 * @param result its magnitude
 */
@Stability(Stability.Level.STABLE)
public record Absolute(IntVar variable, IntVar result) implements Constraint {
  @Override
  public List<IntVar> scope() {
    return List.of(variable, result);
  }

  @Override
  public boolean holds(Assignment values) {
    return Math.abs(values.value(variable)) == values.value(result);
  }
}
