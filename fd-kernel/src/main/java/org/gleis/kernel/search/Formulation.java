package org.gleis.kernel.search;

import java.util.BitSet;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.kernel.propagation.Posted;
import org.gleis.kernel.state.Variable;

/**
 * A model with what a solver has added to it. The model's variables come first. Immutable.
 *
 * @param variables all variables
 * @param constraints all constraints
 * @param timing the starts that follow from the Booleans for the order of their tasks
 */
public record Formulation(List<Variable> variables, List<Posted> constraints, BitSet timing) {
  /** The number of a variable. */
  public int id(IntVar variable) {
    return Variable.requireIn(variables, variable);
  }

  /** About how much work it is to make an engine for it, in the units of the learner's work. */
  public long setUpWork() {
    return 20L * variables.size() + 60L * constraints.size();
  }
}
