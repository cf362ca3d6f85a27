package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * Two permutations that undo each other: {@code forward[i] = j} exactly when {@code backward[j] =
 * i}, and every value is an index of the other list.
 *
 * @param forward the first permutation
 * @param backward its inverse
 * @param firstForward the index of the first variable of {@code forward}
 * @param firstBackward the index of the first variable of {@code backward}
 */
@Stability(Stability.Level.STABLE)
public record Inverse(
    List<IntVar> forward, List<IntVar> backward, int firstForward, int firstBackward)
    implements Constraint {
  /** Copies the lists, and refuses unequal lengths and indices that no variable can take. */
  public Inverse {
    forward = List.copyOf(forward);
    backward = List.copyOf(backward);
    Arguments.requireSameSize(forward.size(), "variables", backward.size(), "inverse variables");
    Arguments.requireIndices(firstForward, forward.size());
    Arguments.requireIndices(firstBackward, backward.size());
  }

  /** The form whose indices count from 0. */
  public Inverse(List<IntVar> forward, List<IntVar> backward) {
    this(forward, backward, 0, 0);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(forward, backward);
  }

  @Override
  public boolean holds(Assignment values) {
    for (int i = 0; i < forward.size(); i++) {
      long j = (long) values.value(forward.get(i)) - firstBackward;
      if (j < 0
          || j >= backward.size()
          || values.value(backward.get((int) j)) != firstForward + i) {
        return false;
      }
    }
    return true;
  }
}
