package org.gleis.kernel.propagation;

import java.util.Arrays;
import java.util.List;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Variable;

/** A constraint with the numbers of its variables. Immutable, so solvers share it. */
public final class Posted {
  private final Constraint constraint;
  // Ascending and distinct.
  final int[] scope;

  /** Refuses a constraint with a variable that is not among {@code variables}. */
  public Posted(Constraint constraint, List<Variable> variables) {
    this.constraint = constraint;
    List<IntVar> listed = scopeOf(constraint);
    int[] ids = new int[listed.size()];
    int count = 0;
    for (IntVar variable : listed) {
      ids[count++] = Variable.requireIn(variables, variable);
    }
    Arrays.sort(ids);
    count = 0;
    for (int id : ids) {
      if (count == 0 || id != ids[count - 1]) {
        ids[count++] = id;
      }
    }
    scope = count == ids.length ? ids : Arrays.copyOf(ids, count);
  }

  private static List<IntVar> scopeOf(Constraint constraint) {
    try {
      return List.copyOf(constraint.scope());
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw PrunerFault.threw(constraint.getClass(), e);
    }
  }

  public Constraint constraint() {
    return constraint;
  }

  boolean covers(int variable) {
    if (scope.length == 0) {
      return false;
    }
    // The comparison picks a number and not a path, so nothing is mispredicted.
    int at = 0;
    for (int left = scope.length; left > 1; left -= left >> 1) {
      int middle = at + (left >> 1);
      at += (left >> 1) & ((scope[middle] - variable - 1) >> 31);
    }
    return scope[at] == variable;
  }
}
