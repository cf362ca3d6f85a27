package org.gleis.api.constraint;

import java.util.List;
import org.gleis.api.Assignment;
import org.gleis.api.Constraint;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;

/**
 * {@code result = x operator y}, computed exactly. Where it is undefined there is no solution.
 *
 * @param x the left operand
 * @param operator the operation
 * @param y the right operand
 * @param result the outcome
 */
@Stability(Stability.Level.STABLE)
public record Arithmetic(IntVar x, Operator operator, IntVar y, IntVar result)
    implements Constraint {
  /** An operation on two integers. */
  public enum Operator {
    /** The product. */
    TIMES,
    /** The quotient, rounded towards 0. */
    DIV,
    /** The remainder, which has the sign of {@code x}. */
    MOD,
    /** The power. {@code 0^0} is 1, and a negative exponent gives {@code 1 DIV x^-y}. */
    POW;

    /** The exact result; it lies outside {@code int} if it is undefined or too large for one. */
    public long apply(int x, int y) {
      return switch (this) {
        case TIMES -> (long) x * y;
        case DIV -> y == 0 ? Long.MAX_VALUE : (long) x / y;
        case MOD -> y == 0 ? Long.MAX_VALUE : x % y;
        case POW -> power(x, y);
      };
    }

    private static long power(int base, int exponent) {
      if (exponent == 0 || base == 1 || base == -1) {
        return exponent % 2 == 0 ? 1 : base;
      }
      if (base == 0) {
        return exponent < 0 ? Long.MAX_VALUE : 0;
      }
      long power = exponent < 0 ? 0 : 1;
      for (int i = 0; i < exponent && power == (int) power; i++) {
        power *= base;
      }
      return power;
    }
  }

  @Override
  public List<IntVar> scope() {
    return List.of(x, y, result);
  }

  @Override
  public boolean holds(Assignment values) {
    return operator.apply(values.value(x), values.value(y)) == values.value(result);
  }
}
