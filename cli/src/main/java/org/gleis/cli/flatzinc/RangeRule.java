package org.gleis.cli.flatzinc;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gleis.api.ValueSet;
import org.gleis.api.constraint.Relation;
import org.jspecify.annotations.Nullable;

/**
 * How one arithmetic call narrows ranges of any width. Once all its other terms are fixed, it fixes
 * or refutes any one of its results; once all are, it refutes values that break the call.
 *
 * @param call the call
 * @param results the terms that the others determine
 * @param narrowing one step of interval arithmetic
 */
record RangeRule(Program.Call call, Set<Term> results, Consumer<Ranges> narrowing) {
  private static final int LARGEST_EXPONENT = 64;

  /** The rule for a call, if there is one. A malformed call has none; its translation says why. */
  static Optional<RangeRule> of(Program.Call call) {
    try {
      return LinearCall.of(call)
          .map(
              sum -> {
                boolean equation =
                    sum.relation() == Relation.EQ && sum.control().equals(LinearCall.TRUE);
                return new RangeRule(
                    call, equation ? sum.weights().keySet() : Set.of(), sum::narrow);
              })
          .or(() -> Optional.ofNullable(nonlinear(call)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static @Nullable RangeRule nonlinear(Program.Call call) {
    return switch (call.name()) {
      case "int_times" ->
          call.exactly(3).operand(0).equals(call.operand(1)) ? power(call, 2) : product(call);
      case "int_pow", "int_pow_fixed" ->
          call.exactly(3).operand(1) instanceof Term.Constant exponent
                  && exponent.value() > 0
                  && exponent.value() <= LARGEST_EXPONENT
              ? power(call, (int) exponent.value())
              : null;
      case "int_div", "int_mod" -> division(call.exactly(3));
      case "int_abs" -> absolute(call.exactly(2));
      case "int_min", "int_max" ->
          extremum(call, List.of(call.exactly(3).operand(0), call.operand(1)), call.operand(2));
      case "array_int_minimum", "array_int_maximum" ->
          extremum(call, call.exactly(2).operands(1), call.operand(0));
      case "array_int_element", "array_var_int_element" -> element(call.exactly(3));
      case "set_in" -> member(call.exactly(2));
      default -> null;
    };
  }

  private static RangeRule function(
      Program.Call call, List<Term> inputs, Term result, Consumer<Ranges> narrowing) {
    return new RangeRule(call, inputs.contains(result) ? Set.of() : Set.of(result), narrowing);
  }

  private static RangeRule product(Program.Call call) {
    List<Term> factors = List.of(call.operand(0), call.operand(1));
    Term z = call.operand(2);
    return function(
        call,
        factors,
        z,
        r -> {
          r.confine(z, r.of(factors.get(0)).times(r.of(factors.get(1))));
          for (int i = 0; i < 2; i++) {
            Interval other = r.of(factors.get(1 - i));
            if (!other.contains(0) || !r.of(z).contains(0)) {
              r.confine(factors.get(i), r.of(z).dividedBy(other));
            }
          }
        });
  }

  private static RangeRule power(Program.Call call, int exponent) {
    Term x = call.operand(0);
    Term z = call.operand(2);
    return function(
        call,
        List.of(x),
        z,
        r -> {
          r.confine(z, r.of(x).power(exponent));
          r.confine(x, r.of(z).root(exponent));
        });
  }

  private static RangeRule division(Program.Call call) {
    Term x = call.operand(0);
    Term y = call.operand(1);
    Term z = call.operand(2);
    boolean quotient = call.name().equals("int_div");
    return function(
        call,
        List.of(x, y),
        z,
        r -> {
          Interval remainders =
              Interval.upToMagnitude(r.of(y).magnitude().subtract(BigInteger.ONE));
          if (quotient) {
            r.confine(z, r.of(x).dividedBy(r.of(y)));
            r.confine(x, r.of(z).times(r.of(y)).plus(remainders));
          } else if (r.of(x).isFixed() && r.of(y).isFixed() && !r.of(y).contains(0)) {
            BigInteger exact = r.of(x).min().remainder(r.of(y).min());
            r.confine(z, new Interval(exact, exact));
          } else {
            r.confine(z, remainders.meet(r.of(x).hull(Interval.of(0, 0))));
          }
        });
  }

  private static RangeRule absolute(Program.Call call) {
    Term x = call.operand(0);
    Term z = call.operand(1);
    return function(
        call,
        List.of(x),
        z,
        r -> {
          r.confine(z, r.of(x).abs());
          r.confine(x, Interval.upToMagnitude(r.of(z).max()));
        });
  }

  private static @Nullable RangeRule extremum(Program.Call call, List<Term> items, Term z) {
    // A minimum is the maximum of the negated values.
    UnaryOperator<Interval> turn =
        call.name().contains("min") ? Interval::negated : UnaryOperator.identity();
    return items.isEmpty()
        ? null
        : function(
            call,
            items,
            z,
            r -> {
              Interval largest = turn.apply(r.of(items.get(0)));
              for (Term item : items) {
                Interval own = turn.apply(r.of(item));
                largest = new Interval(largest.min().max(own.min()), largest.max().max(own.max()));
                r.confine(item, turn.apply(Interval.atMost(turn.apply(r.of(z)).max())));
              }
              r.confine(z, turn.apply(largest));
            });
  }

  private static RangeRule element(Program.Call call) {
    Term index = call.operand(0);
    List<Term> items = call.operands(1);
    Term z = call.operand(2);
    return function(
        call,
        Stream.concat(items.stream(), Stream.of(index)).toList(),
        z,
        r -> {
          Interval positions = r.of(index).meet(Interval.of(1, items.size()));
          r.confine(index, positions);
          Interval chosen = Interval.EMPTY;
          for (int i = positions.min().intValue(); i <= positions.max().intValue(); i++) {
            chosen = chosen.hull(r.of(items.get(i - 1)));
          }
          r.confine(z, chosen);
        });
  }

  private static @Nullable RangeRule member(Program.Call call) {
    Term x = call.operand(0);
    Term set = call.arguments().get(1);
    if (set instanceof Term.Range range) {
      return new RangeRule(
          call, Set.of(), r -> r.confine(x, Interval.of(range.min(), range.max())));
    }
    return set instanceof Term.IntSet listed
        ? new RangeRule(
            call,
            Set.of(),
            r -> {
              ValueSet left = r.of(x).cut().intersection(listed.values());
              r.confine(x, left.isEmpty() ? Interval.EMPTY : Interval.of(left.min(), left.max()));
            })
        : null;
  }
}
