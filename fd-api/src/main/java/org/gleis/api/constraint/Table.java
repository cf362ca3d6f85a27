package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * The variables take the values of one of the rows.
 *
 * @param variables the columns
 * @param rows the allowed combinations
 */
@Stability(Stability.Level.STABLE)
public record Table(List<IntVar> variables, List<List<Integer>> rows) implements Constraint {
  /** Copies the lists, and refuses a row of the wrong length. */
  public Table {
    variables = List.copyOf(variables);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Integer> row : rows) {
      Arguments.requireSameSize(variables.size(), "variables", row.size(), "values in a row");
    }
  }

  @Override
  public List<IntVar> scope() {
    return variables;
  }

  @Override
  public boolean holds(Assignment values) {
    return rows.contains(variables.stream().map(values::value).toList());
  }
}
