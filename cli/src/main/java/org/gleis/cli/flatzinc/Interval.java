package org.gleis.cli.flatzinc;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.gleis.api.ValueSet;

/**
 * The integers between two bounds of any size. Each operation gives a superset of the true results,
 * and the exact result for single values.
 */
record Interval(BigInteger min, BigInteger max) {
  // A bound past HUGE is taken for none. INFINITY stays past it when divided by any other bound.
  private static final BigInteger HUGE = ONE.shiftLeft(128);
  private static final BigInteger INFINITY = ONE.shiftLeft(512);

  static final Interval ALL = new Interval(INFINITY.negate(), INFINITY);
  static final Interval EMPTY = new Interval(ONE, ZERO);

  static Interval of(long min, long max) {
    return new Interval(BigInteger.valueOf(min), BigInteger.valueOf(max));
  }

  static Interval atLeast(BigInteger min) {
    return new Interval(min, INFINITY.max(min));
  }

  static Interval atMost(BigInteger max) {
    return atLeast(max.negate()).negated();
  }

  static Interval upToMagnitude(BigInteger magnitude) {
    return new Interval(magnitude.negate(), magnitude);
  }

  boolean isEmpty() {
    return min.compareTo(max) > 0;
  }

  boolean isFixed() {
    return min.equals(max);
  }

  boolean isFinite() {
    return magnitude().compareTo(HUGE) < 0;
  }

  boolean contains(long value) {
    return !meet(of(value, value)).isEmpty();
  }

  /** Whether a variable of the kernel can take all its values. */
  boolean fits() {
    return isEmpty() || magnitude().compareTo(BigInteger.valueOf(ValueSet.MAX_VALUE)) <= 0;
  }

  /** The values that a variable of the kernel can take. */
  ValueSet cut() {
    Interval part = meet(of(ValueSet.MIN_VALUE, ValueSet.MAX_VALUE));
    return part.isEmpty()
        ? ValueSet.of()
        : ValueSet.range(part.min.intValue(), part.max.intValue());
  }

  BigInteger magnitude() {
    return min.abs().max(max.abs());
  }

  /** The intersection, with bounds that are past {@code HUGE} widened. */
  Interval meet(Interval other) {
    BigInteger low = min.max(other.min);
    BigInteger high = max.min(other.max);
    return low.compareTo(high) > 0
        ? EMPTY
        : new Interval(widened(low.negate()).negate(), widened(high));
  }

  private static BigInteger widened(BigInteger upper) {
    return upper.compareTo(HUGE) >= 0 ? INFINITY : upper.max(HUGE.negate());
  }

  Interval hull(Interval other) {
    return isEmpty()
        ? other
        : other.isEmpty() ? this : new Interval(min.min(other.min), max.max(other.max));
  }

  Interval negated() {
    return new Interval(max.negate(), min.negate());
  }

  Interval abs() {
    return new Interval(contains(0) ? ZERO : min.abs().min(max.abs()), magnitude());
  }

  Interval plus(Interval other) {
    return new Interval(min.add(other.min), max.add(other.max));
  }

  Interval times(Interval other) {
    return corners(other, BigInteger::multiply);
  }

  /** The quotients by all divisors but 0, rounded towards 0. */
  Interval dividedBy(Interval divisor) {
    return corners(divisor.meet(atLeast(ONE)), BigInteger::divide)
        .hull(corners(divisor.meet(atMost(ONE.negate())), BigInteger::divide));
  }

  private Interval corners(Interval other, BinaryOperator<BigInteger> operation) {
    if (isEmpty() || other.isEmpty()) {
      return EMPTY;
    }
    BigInteger a = operation.apply(min, other.min);
    BigInteger b = operation.apply(min, other.max);
    BigInteger c = operation.apply(max, other.min);
    BigInteger d = operation.apply(max, other.max);
    return new Interval(a.min(b).min(c).min(d), a.max(b).max(c).max(d));
  }

  Interval power(int exponent) {
    Interval base = exponent % 2 == 0 ? abs() : this;
    return new Interval(base.min.pow(exponent), base.max.pow(exponent));
  }

  /** The numbers whose power may lie here. */
  Interval root(int exponent) {
    if (!isFinite()) {
      return ALL;
    }
    BigInteger root = ZERO;
    for (int bit = magnitude().bitLength() / exponent; bit >= 0; bit--) {
      root = root.setBit(bit).pow(exponent).compareTo(magnitude()) <= 0 ? root.setBit(bit) : root;
    }
    return upToMagnitude(root);
  }
}
