package org.gleis.kernel.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.kernel.config.PrunerFault;
import org.gleis.kernel.state.Variable;
import org.jspecify.annotations.Nullable;

/** A constraint with the numbers of its variables. Immutable, so solvers share it. */
public final class Posted {
  private final Constraint constraint;
  // Ascending and distinct.
  final int[] scope;
  // The scope as a bit set that starts at its first variable, unless that would be too sparse.
  private final long @Nullable [] members;
  private final int first;
  // Whether a store holds just the scope, and so numbers its variables by their position in it.
  private final boolean renumbered;
  // If so, the position for each number from the first on, unless that would be too sparse.
  private final int @Nullable [] positions;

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
    first = count == 0 ? 0 : scope[0];
    int words = count == 0 ? 0 : (scope[count - 1] - first) / 64 + 1;
    members = words <= 8 * count ? bitSet(scope, words) : null;
    renumbered = false;
    positions = null;
  }

  private Posted(Posted original) {
    constraint = original.constraint;
    scope = original.scope;
    members = original.members;
    first = original.first;
    renumbered = true;
    int span = scope.length == 0 ? 0 : scope[scope.length - 1] - first + 1;
    positions = span <= 64 * scope.length ? new int[span] : null;
    if (positions != null) {
      Arrays.fill(positions, -1);
      for (int position = 0; position < scope.length; position++) {
        positions[scope[position] - first] = position;
      }
    }
  }

  /** The same constraint, for a store that holds only its scope. */
  Posted renumbered() {
    return new Posted(this);
  }

  /** The store's number for a variable of the model, or a negative one if it is out of scope. */
  int locate(int variable) {
    if (!renumbered) {
      return covers(variable) ? variable : -1;
    } else if (positions == null) {
      return Arrays.binarySearch(scope, variable);
    }
    return variable >= first && variable - first < positions.length
        ? positions[variable - first]
        : -1;
  }

  private static long[] bitSet(int[] scope, int words) {
    long[] bits = new long[words];
    for (int variable : scope) {
      bits[(variable - scope[0]) >> 6] |= 1L << (variable - scope[0]);
    }
    return bits;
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

  /** The numbers of its variables, in ascending order. */
  public IntStream variables() {
    return Arrays.stream(scope);
  }

  /** Whether a variable is in its scope. */
  public boolean covers(int variable) {
    if (members != null) {
      int word = (variable - first) >>> 6;
      return word < members.length && (members[word] & 1L << (variable - first)) != 0;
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
