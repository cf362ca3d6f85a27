package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;

/**
 * A variable takes one of some values.
 *
 * @param variable the variable
 * @param allowed the values; if there are none, there is no solution
 */
@Stability(Stability.Level.STABLE)
public record Member(IntVar variable, ValueSet allowed) implements Constraint {
  @Override
  public List<IntVar> scope() {
    return List.of(variable);
  }

  @Override
  public boolean holds(Assignment values) {
    return allowed.contains(values.value(variable));
  }
}
