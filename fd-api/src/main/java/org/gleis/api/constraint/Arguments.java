package org.gleis.api.constraint;

import org.gleis.api.IntVar;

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
}
