package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code result = items[index - firstIndex]}, and the index lies within the list.
 *
 * @param index the position
 * @param items the variables or constants that it chooses from
 * @param result the chosen item's value
 * @param firstIndex the index of the first item
 */
@Stability(Stability.Level.STABLE)
public record Element(IntVar index, List<IntVar> items, IntVar result, int firstIndex)
    implements Constraint {
  /** Copies the list, and refuses indices that no variable can take. */
  public Element {
    items = List.copyOf(items);
    Arguments.requireIndices(firstIndex, items.size());
  }

  /** The form whose indices count from 0. */
  public Element(IntVar index, List<IntVar> items, IntVar result) {
    this(index, items, result, 0);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(items, List.of(index, result));
  }

  @Override
  public boolean holds(Assignment values) {
    long at = (long) values.value(index) - firstIndex;
    return at >= 0
        && at < items.size()
        && values.value(items.get((int) at)) == values.value(result);
  }
}
