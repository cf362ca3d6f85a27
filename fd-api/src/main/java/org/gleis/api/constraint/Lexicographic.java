package org.gleis.api.constraint;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * One list comes before another, as in a dictionary: the first position where they differ decides,
 * and a list comes before any longer one that begins with it.
 *
 * @param first the smaller list
 * @param second the larger list
 * @param strict whether equal lists are ruled out
 */
@Stability(Stability.Level.STABLE)
public record Lexicographic(List<IntVar> first, List<IntVar> second, boolean strict)
    implements Constraint {
  /** Copies the lists. */
  public Lexicographic {
    first = List.copyOf(first);
    second = List.copyOf(second);
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(first, second);
  }

  @Override
  public boolean holds(Assignment values) {
    int order =
        Arrays.compare(
            first.stream().mapToInt(values::value).toArray(),
            second.stream().mapToInt(values::value).toArray());
    return strict ? order < 0 : order <= 0;
  }
}
