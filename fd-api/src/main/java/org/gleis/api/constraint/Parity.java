package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The number of positions that are 1 is odd (their exclusive or) or even.
 *
 * @param booleans the Booleans, counted once for each time they are listed
 * @param odd whether the number is odd
 */
@Stability(Stability.Level.STABLE)
public record Parity(List<IntVar> booleans, boolean odd) implements Constraint {
  /** Copies the list, and refuses a variable that is not a Boolean. */
  public Parity {
    booleans = Arguments.booleans(booleans);
  }

  @Override
  public List<IntVar> scope() {
    return booleans;
  }

  @Override
  public boolean holds(Assignment values) {
    return booleans.stream().mapToInt(values::value).sum() % 2 == (odd ? 1 : 0);
  }
}
