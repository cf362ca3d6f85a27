package org.gleis.kernel.basic;

import org.gleis.api.constraint.Arithmetic;

/** An interval that holds every result of an operator on two intervals; exact on two points. */
final class Image {
  private final Arithmetic.Operator operator;
  // They cross if the operator is defined nowhere.
  long min;
  long max;

  Image(Arithmetic.Operator operator) {
    this.operator = operator;
  }

  void compute(int xMin, int xMax, int yMin, int yMax) {
    min = Long.MAX_VALUE;
    max = Long.MIN_VALUE;
    switch (operator) {
      case TIMES -> corners(xMin, xMax, yMin, yMax);
      case DIV -> {
        corners(xMin, xMax, yMin, Math.min(yMax, -1));
        corners(xMin, xMax, Math.max(yMin, 1), yMax);
      }
      case MOD -> remainders(xMin, xMax, yMin, yMax);
      case POW -> {
        for (int base = Math.max(xMin, -1); base <= Math.min(xMax, 1); base++) {
          powers(base, base == 0 ? Math.max(yMin, 0) : yMin, yMax);
        }
        powers(xMin, xMin == 0 ? Math.max(yMin, 0) : yMin, yMax);
        powers(xMax, xMax == 0 ? Math.max(yMin, 0) : yMin, yMax);
      }
    }
  }

  private void include(long value) {
    min = Math.min(min, value);
    max = Math.max(max, value);
  }

  private void corners(int xMin, int xMax, int yMin, int yMax) {
    if (yMin <= yMax) {
      include(operator.apply(xMin, yMin));
      include(operator.apply(xMin, yMax));
      include(operator.apply(xMax, yMin));
      include(operator.apply(xMax, yMax));
    }
  }

  private void remainders(int xMin, int xMax, int yMin, int yMax) {
    int largest = Math.max(-yMin, yMax);
    if (largest == 0) {
      return;
    }
    // While the quotient stays the same, the remainder is linear in both operands.
    boolean oneSign = yMin > 0 || yMax < 0;
    if (oneSign
        && xMin / yMin == xMax / yMax
        && xMin / yMax == xMax / yMin
        && xMin / yMin == xMin / yMax) {
      corners(xMin, xMax, yMin, yMax);
    } else {
      include(Math.max(Math.min(xMin, 0), 1 - largest));
      include(Math.min(Math.max(xMax, 0), largest - 1));
    }
  }

  // The extremes lie at the smallest exponent, at 0, or at one of the two largest.
  private void powers(int base, int yMin, int yMax) {
    if (yMin <= yMax) {
      power(base, yMin);
      power(base, Math.max(yMin, Math.min(yMax, 0)));
      power(base, Math.max(yMin, yMax - 1));
      power(base, yMax);
    }
  }

  private void power(int base, int exponent) {
    long magnitude = Math.abs(operator.apply(base, exponent));
    include(base < 0 && exponent % 2 != 0 ? -magnitude : magnitude);
  }
}
