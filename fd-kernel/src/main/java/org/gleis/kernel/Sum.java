package org.gleis.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gleis.api.IntVar;
import org.gleis.api.Stability;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Linear;
import org.gleis.api.constraint.Relation;
import org.jspecify.annotations.Nullable;

/** An immutable linear expression, such as {@code Sum.of(x).plus(3, y).le(10)}. */
@Stability(Stability.Level.STABLE)
public final class Sum {
  private static final Sum ZERO = new Sum(null, null, 0);

  // A list that is linked from its last term, so that adding one takes constant time.
  private final @Nullable Sum rest;
  private final Linear.@Nullable Term last;
  private final long constant;

  private Sum(@Nullable Sum rest, Linear.@Nullable Term last, long constant) {
    this.rest = rest;
    this.last = last;
    this.constant = constant;
  }

  /** The sum of some variables, which is 0 if there are none. */
  public static Sum of(IntVar... variables) {
    return of(List.of(variables));
  }

  /** The sum of a list of variables. */
  public static Sum of(List<IntVar> variables) {
    Sum sum = ZERO;
    for (IntVar variable : variables) {
      sum = sum.plus(variable);
    }
    return sum;
  }

  /** This plus {@code coefficient * variable}. */
  public Sum plus(long coefficient, IntVar variable) {
    return new Sum(this, new Linear.Term(coefficient, variable), constant);
  }

  /** This plus a variable. */
  public Sum plus(IntVar variable) {
    return plus(1, variable);
  }

  /** This plus a number. */
  public Sum plus(long number) {
    return new Sum(rest, last, Math.addExact(constant, number));
  }

  /** This plus another sum. */
  public Sum plus(Sum other) {
    Sum sum = plus(other.constant);
    for (Linear.Term term : other.terms()) {
      sum = sum.plus(term.coefficient(), term.variable());
    }
    return sum;
  }

  /** This minus a variable. */
  public Sum minus(IntVar variable) {
    return plus(-1, variable);
  }

  /** This minus another sum. */
  public Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  /** This times a number. */
  public Sum times(long factor) {
    Sum sum = ZERO.plus(Math.multiplyExact(constant, factor));
    for (Linear.Term term : terms()) {
      sum = sum.plus(Math.multiplyExact(term.coefficient(), factor), term.variable());
    }
    return sum;
  }

  /** The constraint that this stands in {@code relation} to a number. */
  public Linear is(Relation relation, long number) {
    return new Linear(terms(), relation, Math.subtractExact(number, constant));
  }

  /** The constraint that this equals a number. */
  public Linear eq(long number) {
    return is(Relation.EQ, number);
  }

  /** The constraint that this differs from a number. */
  public Linear ne(long number) {
    return is(Relation.NE, number);
  }

  /** The constraint that this is at most a number. */
  public Linear le(long number) {
    return is(Relation.LE, number);
  }

  /** The constraint that this is at least a number. */
  public Linear ge(long number) {
    return is(Relation.GE, number);
  }

  private List<Linear.Term> terms() {
    List<Linear.Term> terms = new ArrayList<>();
    for (Sum sum = this; sum != null && sum.last != null; sum = sum.rest) {
      terms.add(sum.last);
    }
    Collections.reverse(terms);
    return terms;
  }

  /** The values between the least and the most that it can be. */
  ValueSet range() {
    Linear checked = eq(0);
    long min = constant;
    long max = constant;
    for (Linear.Term term : checked.terms()) {
      long atMin = term.coefficient() * term.variable().declared().min();
      long atMax = term.coefficient() * term.variable().declared().max();
      min += Math.min(atMin, atMax);
      max += Math.max(atMin, atMax);
    }
    if (min < ValueSet.MIN_VALUE || max > ValueSet.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a sum that ranges over " + min + ".." + max + " does not fit a variable");
    }
    return ValueSet.range((int) min, (int) max);
  }
}
