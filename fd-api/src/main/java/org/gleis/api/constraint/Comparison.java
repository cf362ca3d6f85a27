package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code x relation y + offset}.
 *
 * @param x the left side
 * @param relation how the sides compare
 * @param y the variable of the right side
 * @param offset what is added to {@code y}; the sum does not wrap around
 */
@Stability(Stability.Level.STABLE)
public record Comparison(IntVar x, Relation relation, IntVar y, int offset) implements Constraint {
  /** {@code x relation y}. */
  public Comparison(IntVar x, Relation relation, IntVar y) {
    this(x, relation, y, 0);
  }

  @Override
  public List<IntVar> scope() {
    return List.of(x, y);
  }

  @Override
  public boolean holds(Assignment values) {
    return relation.test(values.value(x), (long) values.value(y) + offset);
  }
}
