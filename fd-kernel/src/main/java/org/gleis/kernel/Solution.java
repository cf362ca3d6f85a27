package org.gleis.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.gleis.api.Assignment;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.kernel.state.Store;
import org.gleis.kernel.state.Variable;

/** A value for every variable of a model, under which all its constraints hold. Immutable. */
@Stability(Stability.Level.STABLE)
public final class Solution implements Assignment {
  private final List<Variable> variables;
  private final int[] values;

  /** Keeps the values of a store's first {@code count} variables, the model's among them. */
  Solution(List<Variable> variables, Store store, int count) {
    this.variables = variables;
    values = new int[count];
    Arrays.setAll(values, store::min);
  }

  /** The values by number, which the caller must not change. */
  int[] all() {
    return values;
  }

  long valueOfView(int view) {
    return (view & 1) == 0 ? values[view >> 1] : -values[view >> 1];
  }

  @Override
  public int value(IntVar variable) {
    return values[Variable.requireIn(variables, variable)];
  }

  /** The values of some variables, in their order. */
  public List<Integer> values(List<IntVar> of) {
    return of.stream().map(this::value).toList();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Variable variable : variables) {
      if (variable.declared().size() > 1) {
        text.add(variable.name() + "=" + values[variable.id()]);
      }
    }
    return text.toString();
  }
}
