package org.gleis.api.constraint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code counts[i]} positions take {@code values[i]}: a {@link Cardinality} whose counts are
 * variables. Other values are free.
 *
 * @param variables the variables that are counted, once for each time they are listed
 * @param values distinct values
 * @param counts how often each value is taken
 */
@Stability(Stability.Level.STABLE)
public record Occurrences(List<IntVar> variables, List<Integer> values, List<IntVar> counts)
    implements Constraint {
  /** Copies the lists, and refuses a value that is listed twice or has no count. */
  public Occurrences {
    variables = List.copyOf(variables);
    values = Arguments.distinct(values);
    counts = List.copyOf(counts);
    Arguments.requireSameSize(values.size(), "values", counts.size(), "counts");
  }

  @Override
  public List<IntVar> scope() {
    return Arguments.joined(variables, counts);
  }

  @Override
  public boolean holds(Assignment assignment) {
    Map<Integer, Integer> taken = new HashMap<>();
    variables.forEach(x -> taken.merge(assignment.value(x), 1, Integer::sum));
    return IntStream.range(0, values.size())
        .allMatch(i -> taken.getOrDefault(values.get(i), 0) == assignment.value(counts.get(i)));
  }
}
