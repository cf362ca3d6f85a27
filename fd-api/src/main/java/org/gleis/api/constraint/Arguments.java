package org.gleis.api.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gleis.api.IntVar;
import org.gleis.api.ValueSet;

/** Checks made when a constraint is built, so that a mistake is reported where it was made. */
final class Arguments {
  private Arguments() {}

  static void requireNonNegative(IntVar variable, String role) {
    if (variable.declared().min() < 0) {
      throw new IllegalArgumentException(
          "the %s %s may be negative: %s".formatted(role, variable.name(), variable.declared()));
    }
  }

  static void requireSameSize(int first, String firstRole, int second, String secondRole) {
    if (first != second) {
      throw new IllegalArgumentException(
          "there are %d %s but %d %s".formatted(first, firstRole, second, secondRole));
    }
  }

  static void requireBoolean(IntVar variable) {
    if (variable.declared().min() < 0 || variable.declared().max() > 1) {
      throw new IllegalArgumentException(
          "%s is not a Boolean: %s".formatted(variable.name(), variable.declared()));
    }
  }

  static void requireIndices(int first, int count) {
    if (first < ValueSet.MIN_VALUE || (long) first + count - 1 > ValueSet.MAX_VALUE) {
      throw new IllegalArgumentException(
          "%d indices from %d leave the range of a variable".formatted(count, first));
    }
  }

  /** A copy of a list that has to hold Booleans. */
  static List<IntVar> booleans(List<IntVar> variables) {
    variables.forEach(Arguments::requireBoolean);
    return List.copyOf(variables);
  }

  /** A copy of a list that may hold no value twice. */
  static List<Integer> distinct(List<Integer> values) {
    Set<Integer> seen = new HashSet<>();
    for (int value : values) {
      if (!seen.add(value)) {
        throw new IllegalArgumentException("the value " + value + " is listed twice");
      }
    }
    return List.copyOf(values);
  }

  static List<IntVar> joined(List<IntVar> first, List<IntVar> second) {
    List<IntVar> joined = new ArrayList<>(first.size() + second.size());
    joined.addAll(first);
    joined.addAll(second);
    return joined;
  }
}
